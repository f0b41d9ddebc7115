namespace Foodi.Data.Door;

internal sealed class PruneKeptAnswers(Database database, TimeProvider clock) : IUseCase
{
    /// <summary>The API promises seven days; the eighth covers clocks that disagree.</summary>
    public static readonly TimeSpan KeptFor = TimeSpan.FromDays(8);

    private const int Chunk = 1000;

    public async Task Run(Func<bool> isStopping)
    {
        var cutoff = clock.GetUtcNow() - KeptFor;
        await using var db = database.Open();
        var expired = db.Set<KeptAnswer>().Where(answer => answer.At < cutoff);

        // Small chunks with pauses between, so that no write waits long behind one.
        var endOfChunk = expired.OrderBy(answer => answer.At).Skip(Chunk).Select(answer => (DateTimeOffset?)answer.At);
        while (await endOfChunk.FirstOrDefaultAsync() is { } upTo)
        {
            await expired.Where(answer => answer.At <= upTo).ExecuteDeleteAsync();
            await Task.Delay(50);
            if (isStopping())
            {
                return;
            }
        }

        await expired.ExecuteDeleteAsync();
    }
}
