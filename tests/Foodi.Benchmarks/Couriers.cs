using Foodi.Data.Drivers;
using Foodi.Data.Storage;
using Foodi.Domain.Drivers;
using Foodi.Domain.Measures;
using Microsoft.EntityFrameworkCore;

namespace Foodi.Benchmarks;

/// <summary>Finding the nearest among many drivers, and what their pings cost the tills.</summary>
internal sealed class Couriers(Bench bench)
{
    private const int PingsPerSecond = 200;

    public async Task Run(Db db)
    {
        await Nearby(db);
        await Pings(db);
    }

    private async Task Nearby(Db db)
    {
        const int Km = 5, Limit = 10;
        await using var kitchen = await bench.OpenInProcess(db);
        var dice = new Random(1);
        await kitchen.PlaceDrivers(Enumerable.Range(0, 10_000).Select(_ => Somewhere()));
        await kitchen.Database.Sql("ANALYZE");
        var centres = Enumerable.Range(0, 300).Select(_ => Somewhere()).ToList();
        List<List<int>> boxed = [], scanned = [];

        var quick = await Timings.Of(centres.Count, async () => boxed.Add(await Find(centres[boxed.Count])));
        var slow = await Timings.Of(centres.Count, async () => scanned.Add(await Scan(centres[scanned.Count])));

        var wrong = boxed.Zip(scanned).Count(pair => pair.First is [] || !pair.First.SequenceEqual(pair.Second));
        bench.AtMost("Searches that differ from brute force, of 300", wrong, 0);
        bench.AtLeast(
            "Nearby, times as quick as a scan",
            slow.Median / quick.Median,
            10,
            $"{quick.Median:0.00} ms, {slow.Median:0.0} ms");

        // A degree square, some 110 km a side, astride the 180th meridian.
        Position Somewhere() => new(dice.NextDouble() - 17, Math.IEEERemainder(179.5 + dice.NextDouble(), 360));

        Task<List<int>> Find(Position centre) => kitchen.Get<Database>().Read(async read =>
            (await new FreeDrivers(read, kitchen.Clock.GetUtcNow()).Within(centre, Km, Limit))
                .ConvertAll(near => near.Id));

        Task<List<int>> Scan(Position centre) => kitchen.Get<Database>().Read(async read =>
        {
            var since = kitchen.Clock.GetUtcNow() - Whereabouts.FreshFor;
            var all =
                from seen in read.Set<Whereabouts>()
                join driver in read.Set<Driver>() on seen.DriverId equals driver.Id
                where seen.SeenAt >= since && driver.Status == DriverStatus.Online
                select new { driver.Id, seen.Lat, seen.Lng };
            return (await all.ToListAsync())
                .Select(driver => (Km: centre.KmTo(new Position(driver.Lat, driver.Lng)), driver.Id))
                .Where(driver => driver.Km <= Km)
                .Order()
                .Take(Limit)
                .Select(driver => driver.Id)
                .ToList();
        });
    }

    private async Task Pings(Db db)
    {
        var kitchen = await bench.OpenInProcess(db);
        List<string> tokens = [];
        foreach (var id in (await kitchen.PlaceDrivers(Enumerable.Repeat(new Position(0, 0), PingsPerSecond))).Keys)
        {
            tokens.Add((await kitchen.Get<IssueDriverToken>().Run(kitchen.Admin, id)).Value.Token!);
        }

        await using var site = await Site.Open(kitchen, merchants: 1, nodes: 1);
        var phones = tokens.ConvertAll(token => new ApiClient(site.Nodes[0].Address, token));
        await Task.WhenAll(Load.WarmUp(site.Tills(32)), Ping(phones, seconds: 20));

        // In turns, because the machine's own speed drifts.
        var (usual, pinged, accepted) = (0d, 0d, 0);
        for (var turn = 0; turn < 3; turn++)
        {
            usual += (await Load.Run(site.Tills(32), seconds: 5)).PerSecond;
            var pings = Ping(phones, seconds: 5);
            pinged += (await Load.Run(site.Tills(32), seconds: 5)).PerSecond;
            accepted += await pings;
        }

        bench.AtLeast("Pings accepted a second", accepted / 15d, PingsPerSecond);
        bench.AtLeast(
            "Order rate meanwhile, times its usual",
            pinged / usual,
            0.7,
            $"{pinged / 3:N0}/s, {usual / 3:N0}/s");
    }

    /// <summary>Each phone once a second, spread evenly, whether or not its last ping has been answered.</summary>
    private static async Task<int> Ping(List<ApiClient> phones, int seconds)
    {
        var answers = await Task.WhenAll(Enumerable.Range(0, seconds * PingsPerSecond).Select(async n =>
        {
            await Task.Delay(n * 1000 / PingsPerSecond);
            return await phones[n % phones.Count].Post("drivers/me/ping", new { lat = n % 89, lng = n % 179 });
        }));
        return answers.Count(answer => answer.Status == 202);
    }
}
