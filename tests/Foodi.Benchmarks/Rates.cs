namespace Foodi.Benchmarks;

/// <summary>How many orders go through, and how evenly.</summary>
internal sealed class Rates(Bench bench)
{
    public async Task OneNode(Db db)
    {
        var before = await bench.Baseline.OrdersPerSecond();
        Load busy, alone;
        await using (var site = await bench.Open(db))
        {
            var cold = await Load.WarmUp(site.Tills(32));
            Bench.Note("The first 20 s after a start", $"{cold}, {cold.Errors} errors");
            busy = await Load.Run(site.Tills(32), seconds: 15);
            await Load.Run(site.Tills(1), seconds: 3);
            alone = await Load.Run(site.Tills(1), seconds: 5);
        }

        var after = await bench.Baseline.OrdersPerSecond();
        var baseline = (before + after) / 2;
        Bench.Note("Baseline, before and after", $"{before:N0}/s, {after:N0}/s");
        bench.AtLeast(
            "32 clients, one dish, times the baseline",
            busy.PerSecond / baseline,
            db == Db.Sqlite ? 0.8 : 0.6,
            $"{busy}");
        bench.AtMost("p99, times the median", busy.Timings.At(0.99) / busy.Timings.Median, 4);
        bench.AtMost(
            "One client's median, times the baseline's time",
            alone.Timings.Median * baseline / 1000,
            15,
            $"{alone}");
        bench.AtMost("Errors", busy.Errors + alone.Errors, 0);
    }

    public async Task Crowds(Db db)
    {
        foreach (var (merchants, nodes) in db == Db.Sqlite ? [(20, 1)] : new[] { (1, 2), (20, 1), (20, 2) })
        {
            await using var site = await bench.Open(db, merchants, nodes);
            var cold = await Load.WarmUp(site.Tills(40));
            var load = await Load.Run(site.Tills(40), seconds: 10);
            bench.AtMost(
                $"Errors with 40 clients, {merchants} merchants, {nodes} nodes",
                cold.Errors + load.Errors,
                0,
                $"{load}");
        }
    }
}
