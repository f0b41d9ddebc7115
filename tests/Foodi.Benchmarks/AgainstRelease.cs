using Foodi.Tests.Releases;

namespace Foodi.Benchmarks;

/// <summary>
/// Has a released build and this code take orders in turns, each as a process of its own on a copy of one database.
/// </summary>
/// <param name="release">The published Foodi.Web.dll of a release.</param>
internal sealed class AgainstRelease(Bench bench, string? release)
{
    public async Task Run(Db db)
    {
        if (release is null)
        {
            Bench.Note("Skipped", "name a release's Foodi.Web.dll with --release=");
            return;
        }

        await using var then = await Node.Start(await bench.NewDatabase(db), Path.GetFullPath(release));
        await using var now = await Node.Start(await bench.NewDatabase(db), FoodiProcess.Assembly);
        await bench.WarmUp(then.Tills);
        await bench.WarmUp(now.Tills);

        var rate = await Ratio.MedianOfThree(() => PerSecond(now), () => PerSecond(then));

        bench.AtLeast("Orders a second, times the release's", rate.Value, 1, rate.Describe("/s"));
    }

    private async Task<double> PerSecond(Node node) =>
        await Load.Run(node.Tills, bench.Sized(8)) is { Errors: 0 } load
            ? load.PerSecond
            : throw new InvalidOperationException("Some orders were refused.");

    private sealed class Node(TestDatabase database, FoodiProcess process) : IAsyncDisposable
    {
        private readonly ApiClient api = new(process.Address, ReleaseMaker.MerchantToken);

        public Counter[] Tills { get; } =
            [.. Enumerable.Repeat(new Counter(new Uri(process.Address).Port, ReleaseMaker.MerchantToken, Dish: 1), 32)];

        public static async Task<Node> Start(TestDatabase database, string assembly)
        {
            await ReleaseTests.LoadInto(database, database.Db == Db.Sqlite ? "0.1.0-sqlite.db" : "0.1.0-postgresql.sql");

            // 0.1.0 has no such setting, and refuses one that it does not know.
            var settings = database.Settings
                .Except([TestDatabase.EagerReader])
                .Where(each => !each.Contains("Backups:", StringComparison.Ordinal));
            var process = FoodiProcess.Start(
                [.. settings, "--Foodi:Api:RequestsPerMinute=0"],
                adjust: start => start.ArgumentList[0] = assembly);
            var node = new Node(database, await process.Serving());
            foreach (var id in Enumerable.Range(1, 3))
            {
                _ = (await node.api.Post($"inventory-items/{id}/movements", new { kind = "delivery", quantity = 1e10m })).Data;
            }

            return node;
        }

        public async ValueTask DisposeAsync()
        {
            await process.DisposeAsync();
            await database.DisposeAsync();
        }
    }
}
