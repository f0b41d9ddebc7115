using System.Diagnostics;

namespace Foodi.Benchmarks;

/// <summary>
/// Whether a long history slows anything or takes memory. Every order goes in through the API of one process.
/// </summary>
internal sealed class Growth(Bench bench)
{
    private const int Step = 100_000;
    private const int OrdersPerAlert = 1000;

    public async Task Run(Db db)
    {
        await using var site = await bench.Open(db);
        var alert = await site.AddAlerter();
        List<double> megabytes = [];
        Dictionary<string, double> early = [];
        var errors = 0;
        for (var stored = OrdersPerAlert; stored <= 10 * Step; stored += OrdersPerAlert)
        {
            errors += (await Load.Run(site.Tills(32), seconds: 600, maxOrders: OrdersPerAlert - 1)).Errors;
            await alert();
            if (stored == Step)
            {
                early = await Times(site);
            }

            if (stored % Step == 0)
            {
                using var process = Process.GetProcessById(site.Nodes[0].Id);
                megabytes.Add(process.WorkingSet64 / 1e6);
            }
        }

        foreach (var (what, late) in await Times(site))
        {
            bench.AtMost(
                $"{what} with 1,000,000, times that with 100,000",
                late / early[what],
                1.5,
                $"{late:0.0#} ms against {early[what]:0.0#} ms");
        }

        bench.AtMost(
            "Resident memory at a million, MB",
            megabytes[^1],
            300,
            string.Join(' ', megabytes.Select(mb => $"{mb:0}")));
        bench.AtMost("Memory at a million, times that at half a million", megabytes[^1] / megabytes[4], 1.05);
        bench.AtMost("Errors", errors, 0);
    }

    private static async Task<Dictionary<string, double>> Times(Site site)
    {
        (string What, Func<Task> Do)[] reads =
        [
            ("Dashboard page", () => Visit("/stock", "Onion")),
            ("History page", () => Visit("/orders", "Burger")),
            ("Outbox page", () => Visit("/outbox", "Saffron")),
            ("GET /orders", () => Get("orders")),
            ("GET movements", () => Get("inventory-items/1/movements")),
            ("GET /notifications", () => Get("notifications")),
        ];

        // The first two rounds only warm the code up, which would otherwise flatter the later measurement.
        Dictionary<string, double> medians = [];
        for (var round = 0; round < 3; round++)
        {
            medians["Order"] = (await Load.Run(site.Tills(1), seconds: 60, maxOrders: 1000)).Timings.Median;
            foreach (var (what, read) in reads)
            {
                medians[what] = (await Timings.Of(40, read)).Median;
            }
        }

        return medians;

        async Task Visit(string path, string text) => await (await OpenPage.At(site, path, text)).DisposeAsync();

        async Task Get(string path) => _ = (await site.Api.Get(path)).Data;
    }
}
