using System.Diagnostics;
using System.Net.Http.Headers;
using System.Text;
using Foodi.Tests.Imports;

namespace Foodi.Benchmarks;

/// <summary>What large imports and exports cost in time and memory, and how long a till waits meanwhile.</summary>
internal sealed class BigFiles(Bench bench)
{
    public const int Dishes = 50;

    public async Task Run(Db db)
    {
        await Growth(db);
        await using var largest = await Stocked(db);
        var (took, waited) = await Import(largest, "sales", Csv(Sales(200_000, "S")));
        bench.AtMost("A till's longest wait for 200,000 sales lines, s", waited, 30, $"the import took {took:0.0} s");
        await Export(largest);
    }

    public async Task Memory(Db db)
    {
        foreach (var (what, file) in new[]
        {
            ("CSV", Csv(Sales(100_000, "S"))),
            ("xlsx", Savings.Workbook(("Sales", Sales(100_000, "S")))),
        })
        {
            await using var site = await Stocked(db);
            var before = site.PeakMemory;
            var (seconds, wait) = await Import(site, "sales", file);
            bench.AtMost(
                $"Peak memory for 100,000 sales lines as {what}, MB",
                site.PeakMemory,
                300,
                $"{before:0} before; {seconds:0.0} s; a till waited {wait:0.0} s");
        }
    }

    // The worst case for time: each line is an order of its own. They cover a year.
    public static object?[][] Sales(int rows, string series) => Table(
        ["order", "placed_at", "product_sku", "quantity"],
        rows,
        n => [$"{series}-{n}", DateTime.UtcNow.Date.AddMinutes(-n * 525_600L / rows), $"D-{n % Dishes}", 1 + (n % 3)]);

    public static object?[][] Ingredients(int rows, string series) => Table(
        ["sku", "name", "unit", "quantity", "price"],
        rows,
        n => [$"{series}-{n}", $"Ingredient {series} {n}", "kg", 1_000_000, 2.5m]);

    public static object?[][] Menu(int rows, string series) => Table(
        ["product_sku", "product", "category", "price", "ingredient_sku", "quantity", "unit"],
        rows,
        n => [$"{series}-{n / 6}", $"Dish {series} {n / 6}", "Mains", 12, $"I-{n % 100}", 25, "g"]);

    public static object?[][] Count(int rows, string series) =>
        Table(["sku", "quantity", "unit"], rows, n => [$"{series}-{n}", 900_000, "kg"]);

    private static object?[][] Table(object?[] header, int rows, Func<int, object?[]> row) =>
        [header, .. Enumerable.Range(0, rows).Select(row)];

    public static byte[] Csv(object?[][] table) => Encoding.UTF8.GetBytes(
        string.Join(
            '\n',
            table.Select(row => string.Join(',', row.Select(cell => cell is DateTime at ? $"{at:s}" : cell)))));

    private static Task<(double Seconds, double LongestWait)> Import(Site site, string kind, byte[] file) =>
        site.WhileOrdering(async () => _ = (await site.Api.Post($"imports/{kind}", new ByteArrayContent(file))).Data);

    private async Task<Site> Stocked(Db db)
    {
        var site = await bench.Open(db);
        await Import(site, "ingredients", Csv(Ingredients(100, "I")));
        await Import(site, "menu", Csv(Menu(Dishes * 6, "D")));
        return site;
    }

    private async Task Growth(Db db)
    {
        (string Kind, int Rows, Func<int, string, object?[][]> Make)[] kinds =
        [
            ("sales", 10_000, Sales),
            ("menu", 2_000, Menu),
            ("ingredients", 2_000, Ingredients),
            ("count", 2_000, Count),
        ];
        await using var site = await Stocked(db);
        foreach (var (kind, rows, make) in kinds)
        {
            // The first only warms the code up, which would otherwise flatter the larger file.
            await Import(site, kind, Csv(make(rows * 3, "WARM")));
            var few = await Import(site, kind, Csv(make(rows, "FEW")));
            var many = await Import(site, kind, Csv(make(rows * 10, "MANY")));
            bench.AtMost(
                $"{rows * 10:N0} rows of {kind}, times {rows:N0}",
                many.Seconds / few.Seconds,
                12,
                $"{many.Seconds:0.0} s against {few.Seconds:0.0#} s");
        }
    }

    private async Task Export(Site site)
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        http.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", site.Tills(1)[0].Token);
        var address = $"{site.Nodes[0].Address}/api/v1/exports/orders.csv";
        var (peak, clock) = (site.PeakMemory, Stopwatch.StartNew());
        using var response = await http.GetAsync(address, HttpCompletionOption.ResponseHeadersRead);
        var first = clock.Elapsed.TotalSeconds;
        await response.EnsureSuccessStatusCode().Content.CopyToAsync(Stream.Null);
        bench.AtMost(
            "First byte of 200,000 orders as CSV, share of the time",
            first / clock.Elapsed.TotalSeconds,
            0.2,
            $"{first:0.0#} s of {clock.Elapsed.TotalSeconds:0.0} s; the peak rose by {site.PeakMemory - peak:0} MB");
    }
}
