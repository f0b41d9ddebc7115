using Foodi.Data.Forecasts;
using Foodi.Data.Storage;
using Foodi.Domain.Merchants;

namespace Foodi.Benchmarks;

/// <summary>
/// Whether older history slows a 30-day report or the forecast. Two restaurants in databases of their own have the
/// same last 30 days, and 60 or 600 days before them. This runs in-process, because it has to set the clock.
/// </summary>
internal sealed class History(Bench bench)
{
    private const int OrdersPerDay = 200;

    public async Task Run(Db db)
    {
        await using var young = await Trade(db, olderDays: 60);
        await using var old = await Trade(db, olderDays: 600);
        (string What, Func<Kitchen, Days, Task> Read)[] reads =
        [
            ("Sales report", (kitchen, days) => kitchen.Reports.Sales(kitchen.Manager, days)),
            ("Use report", (kitchen, days) => kitchen.Reports.Use(kitchen.Manager, days)),
            ("Waste report", (kitchen, days) => kitchen.Reports.Waste(kitchen.Manager, days)),
            ("Stock value report", (kitchen, days) => kitchen.Reports.Value(kitchen.Manager, days)),

            // A new one each time, since it would otherwise remember the day's patterns.
            ("Forecast", (kitchen, _) => new Forecaster(kitchen.Get<Database>(), kitchen.Clock).For(kitchen.Manager)),
        ];

        foreach (var (what, read) in reads)
        {
            var (before, after) =
                await Timings.InTurns(40, () => read(young, LastMonth(young)), () => read(old, LastMonth(old)));
            bench.AtMost(
                $"{what}, ten times the older history",
                after.Median / before.Median,
                1.5,
                $"{after.Median:0.0} ms against {before.Median:0.0} ms");
        }
    }

    private static Days LastMonth(Kitchen kitchen)
    {
        var today = new TradingCalendar("UTC").DayOf(kitchen.Clock.GetUtcNow());
        return new Days(today.AddDays(-30), today.AddDays(-1));
    }

    private async Task<Kitchen> Trade(Db db, int olderDays)
    {
        var kitchen = await bench.OpenInProcess(db);
        await Task.WhenAll(new[] { kitchen.Beef, kitchen.Cheese, kitchen.Onion }.Select(id => kitchen.Receive(id, 1e9m)));
        for (var day = 0; day < olderDays + 30; day++)
        {
            var orders =
                await Task.WhenAll(Enumerable.Range(0, OrdersPerDay).Select(_ => kitchen.Sell(kitchen.Burger, 1)));
            await kitchen.Void(orders[0], restock: false);
            await kitchen.Waste(kitchen.Onion, 100);
            kitchen.Clock.Advance(TimeSpan.FromDays(1));
        }

        // As PostgreSQL would have done by itself, had these days not gone by in a minute.
        if (db == Db.PostgreSql)
        {
            await kitchen.Database.Sql("VACUUM ANALYZE");
        }

        return kitchen;
    }
}
