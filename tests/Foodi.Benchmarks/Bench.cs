namespace Foodi.Benchmarks;

/// <summary>What every part shares: a durable PostgreSQL, the baseline, and the score.</summary>
internal sealed class Bench(PostgresCluster postgres, Baseline baseline)
{
    public Baseline Baseline => baseline;

    public int Missed { get; private set; }

    public static void Note(string measure, string figure) => Console.WriteLine($"  {measure,-52} {figure}");

    public TestDatabase NewDatabase(Db db) => new(db, postgres.ConnectionString());

    public async Task<Site> Open(Db db, int merchants = 1, int nodes = 1, params string[] settings) =>
        await Site.Open(await OpenInProcess(db), merchants, nodes, settings);

    public async Task<Kitchen> OpenInProcess(Db db)
    {
        var kitchen = await Kitchen.Empty(NewDatabase(db), new MailServer());
        await kitchen.SetUp();
        return kitchen;
    }

    public void AtLeast(string measure, double figure, double target, string detail = "") =>
        Score(measure, figure, figure >= target, $"at least {target}", detail);

    public void AtMost(string measure, double figure, double target, string detail = "") =>
        Score(measure, figure, figure <= target, $"at most {target}", detail);

    private void Score(string measure, double figure, bool met, string target, string detail)
    {
        Missed += met ? 0 : 1;
        Note(measure, $"{figure,-8:0.##} {(met ? "met" : "MISSED")} ({target})  {detail}");
    }
}
