using System.Diagnostics;
using System.Globalization;
using Foodi.Benchmarks;

// Usage: [PART ...] [Sqlite] [PostgreSql] [--size=0.02] [--app=Foodi.Web.dll] [--release=Foodi.Web.dll]
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

var bench = new Bench(double.Parse(Option("size") ?? "1", CultureInfo.InvariantCulture));
Db[] both = [Db.Sqlite, Db.PostgreSql], sqlite = [Db.Sqlite];
(string Name, Db[] Usual, Func<Db, Task> Run)[] parts =
[
    ("rate", both, new Rates(bench).Run),
    ("release", sqlite, new AgainstRelease(bench, Option("release")).Run),
    ("live", both, new Liveness(bench).Run),
    ("screens", sqlite, new Screens(bench).Run),
    ("files", both, new BigFiles(bench).Run),
    ("sales", sqlite, new LateSales(bench, fullSales: 1_500, deliveries: 0).Run),
    ("sales-priced", sqlite, new LateSales(bench, fullSales: 150, deliveries: 30).Run),
    ("count", sqlite, new LateCount(bench).Run),
    ("invoice", both, db => new BigInvoice(bench).Run(db)),
    ("reading", sqlite, new ReadingInvoices(bench).Run),
];
string[] names = [.. parts.Select(part => part.Name), .. both.Select(db => $"{db}")];
if (args.Where(arg => !arg.StartsWith("--", StringComparison.Ordinal)).Except(names).Any())
{
    Console.Error.WriteLine($"Name only these: {string.Join(", ", names)}.");
    return 2;
}

var published = Directory.CreateTempSubdirectory("foodi-published-");
FoodiProcess.Assembly = Option("app") is { } app ? Path.GetFullPath(app) : await Publish(published.FullName);
await using (bench)
{
    foreach (var (name, usual, run) in Named(parts, part => part.Name) ?? parts)
    {
        foreach (var db in Named(both, db => $"{db}") ?? usual)
        {
            Console.WriteLine($"\n{name} on {db}");
            var clock = Stopwatch.StartNew();
            await run(db);
            Bench.Note("This part took", $"{clock.Elapsed.TotalSeconds:0} s");
        }
    }
}

await new SharedParts().DisposeAsync();
published.Delete(recursive: true);
return bench.Missed == 0 ? 0 : 1;

string? Option(string name) =>
    args.FirstOrDefault(arg => arg.StartsWith($"--{name}=", StringComparison.Ordinal))?.Split('=', 2)[1];

T[]? Named<T>(T[] all, Func<T, string> name) =>
    Array.FindAll(all, one => args.Contains(name(one))) is [_, ..] named ? named : null;

static async Task<string> Publish(string folder)
{
    await Machine.Must("dotnet", "publish", Path.GetFullPath("Foodi.Web"), "--output", folder, "--disable-build-servers");
    return Path.Combine(folder, "Foodi.Web.dll");
}
