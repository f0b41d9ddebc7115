using System.Diagnostics;

namespace Foodi.Benchmarks;

/// <summary>
/// Corrects the price of a 30-day-old delivery that has 100,000 later sales, in two restaurants with a process and a
/// database each. One has 20,000 older sales, and the other 200,000.
/// </summary>
internal sealed class Restating(Bench bench)
{
    private const int Days = 30;
    private const int LaterSales = 100_000;
    private const int Turns = 3;

    public async Task Run(Db db)
    {
        await using var young = await Ledger.Open(bench, db, olderSales: 20_000);
        await using var old = await Ledger.Open(bench, db, olderSales: 200_000);
        List<(double Orders, Corrected Young, Corrected Old)> turns = [];
        for (var turn = 0; turn < Turns; turn++)
        {
            turns.Add((await young.PlaceOrders(1_000), await young.Correct(), await old.Correct()));
        }

        var (orders, timed, _) = turns.OrderBy(turn => turn.Young.Seconds / turn.Orders).ElementAt(Turns / 2);
        bench.AtMost(
            "A correction, times 1,000 orders one after another",
            timed.Seconds / orders,
            1,
            $"{timed.Seconds:0.00} s against {orders:0.00} s");
        bench.AtMost("Memory that it adds, MB, worst", turns.Max(turn => turn.Young.Megabytes), 100);
        bench.AtMost(
            "With ten times the older history, times as long",
            turns.Select(turn => turn.Old.Seconds / turn.Young.Seconds).Order().ElementAt(Turns / 2),
            1.5);
        bench.AtMost("Movements that it appends", turns.Max(turn => turn.Young.Rows), Days + 10);
    }

    private sealed record Corrected(double Seconds, double Megabytes, int Rows);

    private sealed class Ledger(Site site, int ingredient, long delivery) : IAsyncDisposable
    {
        private int price = 2;

        private string Movements => $"inventory-items/{ingredient}/movements";

        // The history is made in-process, because that has to set the clock.
        public static async Task<Ledger> Open(Bench bench, Db db, int olderSales)
        {
            var kitchen = await Kitchen.Empty(bench.NewDatabase(db), new MailServer());
            kitchen.Clock.Advance(TimeSpan.FromDays(-2 * Days));
            await kitchen.SetUp();
            var flour = await kitchen.AddIngredient("Flour", 1e8m, price: 1);
            var bread = await kitchen.AddDish("Bread", (flour, 100, "g"));
            await Sell(olderSales);
            var delivery = await kitchen.Buy(flour, 1e8m, price: 2);
            await Sell(LaterSales);
            if (db == Db.PostgreSql)
            {
                await kitchen.Database.Sql("VACUUM ANALYZE");
            }

            var ledger = new Ledger(await Site.Open(kitchen, merchants: 1, nodes: 1), flour, delivery.Id);
            await ledger.PlaceOrders(3_000);
            return ledger;

            async Task Sell(int sales)
            {
                for (var sold = 0; sold < sales; sold += 100)
                {
                    await Task.WhenAll(Enumerable.Range(0, 100).Select(_ => kitchen.Sell(bread, 1)));
                    kitchen.Clock.Advance((TimeSpan.FromDays(Days) - TimeSpan.FromHours(1)) * 100 / sales);
                }
            }
        }

        /// <returns>The seconds that they took.</returns>
        public async Task<double> PlaceOrders(int count) =>
            count / (await Load.Run(site.Tills(1), seconds: 600, maxOrders: count)).PerSecond;

        public async Task<Corrected> Correct()
        {
            var rows = await CountMovements();
            var (before, clock) = (Resident(), Stopwatch.StartNew());
            var (answer, peak) = (site.Api.Post($"{Movements}/{delivery}/correct", new { price = ++price }), before);
            while (await Task.WhenAny(answer, Task.Delay(20)) != answer)
            {
                peak = Math.Max(peak, Resident());
            }

            var seconds = clock.Elapsed.TotalSeconds;
            delivery = (long)(await answer).Data["id"]!;
            return new Corrected(seconds, (Math.Max(peak, Resident()) - before) / 1e6, await CountMovements() - rows);
        }

        public ValueTask DisposeAsync() => site.DisposeAsync();

        private async Task<int> CountMovements() => (int)(await site.Api.Get(Movements)).Json["meta"]!["total"]!;

        private long Resident()
        {
            using var process = Process.GetProcessById(site.Nodes[0].Id);
            return process.WorkingSet64;
        }
    }
}
