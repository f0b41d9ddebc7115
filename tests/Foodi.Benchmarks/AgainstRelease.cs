using System.Diagnostics;
using Foodi.Tests.Releases;

namespace Foodi.Benchmarks;

/// <summary>
/// Times this code and a released build in turns, each as a process of its own on a copy of one released database.
/// </summary>
/// <param name="release">The published Foodi.Web.dll of a release.</param>
internal sealed class AgainstRelease(Bench bench, string? release)
{
    private const int Turns = 3;
    private const int Rows = 20_000;

    public async Task Run(Db db)
    {
        if (release is null)
        {
            Bench.Note("Skipped", "name a release's Foodi.Web.dll with --release=");
            return;
        }

        await using var then = await Node.Start(bench.NewDatabase(db), release);
        await using var now = await Node.Start(bench.NewDatabase(db), FoodiProcess.Assembly);
        await Load.WarmUp(then.Tills);
        await Load.WarmUp(now.Tills);
        var rate = await InTurns(then, now, async (node, _) => (await Load.Run(node.Tills, seconds: 8)).PerSecond);
        bench.AtLeast("Orders a second, times the release's", rate.Ratio, 0.7, $"{rate.Now:N0} against {rate.Then:N0}");

        foreach (var (kind, make) in new (string, Func<int, string, object?[][]>)[]
        {
            ("ingredients", BigFiles.Ingredients),
            ("count", BigFiles.Count),
        })
        {
            var time = await InTurns(then, now, (node, turn) => node.Import(kind, BigFiles.Csv(make(Rows, $"T{turn}"))));
            var detail = $"{time.Now:0.0} s against {time.Then:0.0} s";
            bench.AtMost($"{Rows:N0} rows of {kind}, times the release's time", time.Ratio, 1, detail);
        }

        foreach (var node in new[] { then, now })
        {
            await node.Import("ingredients", BigFiles.Csv(BigFiles.Ingredients(100, "I")));
            await node.Import("menu", BigFiles.Csv(BigFiles.Menu(BigFiles.Dishes * 6, "D")));
        }

        var sales = await InTurns(
            then,
            now,
            (node, turn) => node.Import("sales", BigFiles.Csv(BigFiles.Sales(Rows, $"T{turn}"))));
        bench.AtMost(
            $"{Rows:N0} rows of sales, times the release's time",
            sales.Ratio,
            1,
            $"{sales.Now:0.0} s against {sales.Then:0.0} s");
    }

    /// <returns>The turn with the median ratio.</returns>
    private static async Task<(double Ratio, double Then, double Now)> InTurns(
        Node then,
        Node now,
        Func<Node, int, Task<double>> measure)
    {
        List<(double Ratio, double Then, double Now)> turns = [];
        for (var turn = 0; turn < Turns; turn++)
        {
            var (before, after) = (await measure(then, turn), await measure(now, turn));
            turns.Add((after / before, before, after));
        }

        return turns.Order().ElementAt(Turns / 2);
    }

    private sealed class Node(TestDatabase database, FoodiProcess process) : IAsyncDisposable
    {
        private readonly ApiClient api = new(process.Address, ReleaseMaker.MerchantToken);

        public Counter[] Tills { get; } =
            [.. Enumerable.Repeat(new Counter(new Uri(process.Address).Port, ReleaseMaker.MerchantToken, Dish: 1), 32)];

        public static async Task<Node> Start(TestDatabase database, string assembly)
        {
            await ReleaseTests.LoadInto(database, database.Db == Db.Sqlite ? "0.1.0-sqlite.db" : "0.1.0-postgresql.sql");

            // 0.1.0 has no such setting, and refuses one that it does not know.
            var settings = database.Settings.Where(each => !each.Contains("Backups:", StringComparison.Ordinal));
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

        public async Task<double> Import(string kind, byte[] file)
        {
            var clock = Stopwatch.StartNew();
            _ = (await api.Post($"imports/{kind}", new ByteArrayContent(file))).Data;
            return clock.Elapsed.TotalSeconds;
        }

        public async ValueTask DisposeAsync()
        {
            await process.DisposeAsync();
            await database.DisposeAsync();
        }
    }
}
