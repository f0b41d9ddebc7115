namespace Foodi.Benchmarks;

/// <summary>A first sync from a stand-in Square, and the matching of an item whose sales are waiting.</summary>
internal sealed class OtherTills(Bench bench)
{
    private const int Turns = 3;
    private const int Few = 10_000;

    public async Task Run(Db db)
    {
        List<(Sync Few, Sync Many, double Synced, double Matched)> turns = [];
        for (var turn = 0; turn < Turns; turn++)
        {
            var waiting = await FirstSync(db, Few, _ => "Unknown");
            turns.Add(
                (
                    await FirstSync(db, Few, OnMenu),
                    await FirstSync(db, 10 * Few, OnMenu),
                    waiting.Seconds,
                    waiting.Matched));
        }

        var (few, many, _, _) = turns.OrderBy(turn => turn.Many.Seconds / turn.Few.Seconds).ElementAt(Turns / 2);
        var (_, _, synced, matched) = turns.OrderBy(turn => turn.Matched / turn.Synced).ElementAt(Turns / 2);
        bench.AtMost(
            "A first sync of 100,000 sales, times 10,000",
            many.Seconds / few.Seconds,
            12,
            $"{many.Seconds:0.0} s against {few.Seconds:0.0} s");
        bench.AtMost("Its peak memory, MB", turns.Max(turn => turn.Many.Peak), 400);
        Bench.Note(
            "The longest wait of Foodi's own till",
            $"{many.LongestWait:0.00} s; the average page took {many.Seconds / 200:0.00} s");
        bench.AtMost(
            "Matching 10,000 waiting sales, times syncing them",
            matched / synced,
            1,
            $"{matched:0.0} s against {synced:0.0} s");

        static string OnMenu(int n) => $"Dish D {n % BigFiles.Dishes}";
    }

    // Each sale has one dish of six ingredients, and they cover a year.
    private async Task<Sync> FirstSync(Db db, int sales, Func<int, string> dishOf)
    {
        await using var vendor = await TillStandIn.Start();
        var start = DateTimeOffset.UtcNow.AddDays(-366);
        for (var n = 0; n < sales; n++)
        {
            vendor.Order($"S-{n}", start.AddMinutes(1 + (n * 525_600.0 / sales)), VendorSales.SquareLine(dishOf(n)));
        }

        await using var site = await bench.Open(db, settings: vendor.Settings);
        var api = site.Api;
        using var ingredients = new ByteArrayContent(BigFiles.Csv(BigFiles.Ingredients(100, "I")));
        using var menu = new ByteArrayContent(BigFiles.Csv(BigFiles.Menu(BigFiles.Dishes * 6, "D")));
        _ = (await api.Post("imports/ingredients", ingredients)).Data;
        _ = (await api.Post("imports/menu", menu)).Data;
        _ = (await api.Order(site.Tills(1)[0].Dish)).Data;
        var (seconds, wait) = await site.WhileOrdering(async () =>
        {
            var square = new { provider = "square", token = TillStandIn.Token, since = start };
            var connection = (await api.Post("connections", square)).Data;
            while (connection["synced_at"] is null && connection["last_error"] is null)
            {
                await Task.Delay(100);
                connection = (await api.Get("connections/1")).Data;
            }

            _ = (int)connection["sales"]! == sales ? 0 : throw new InvalidOperationException(connection.ToJsonString());
        });

        var peak = site.PeakMemory;
        var matching =
            await Timings.Of(1, async () => _ = (await api.Put("unmatched-items/1", new { product_id = 2 })).Data);
        return new Sync(seconds, wait, peak, matching.Median / 1000);
    }

    private sealed record Sync(double Seconds, double LongestWait, double Peak, double Matched);
}
