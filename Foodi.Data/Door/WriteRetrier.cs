using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Foodi.Data.Door;

/// <summary>Sees a batch of writes through to an answer each, retrying whatever trouble can pass.</summary>
internal sealed partial class WriteRetrier(
    IServiceScopeFactory scopes,
    DatabaseEngine engine,
    Commits commits,
    TimeProvider clock,
    ILogger<WriteRetrier> log)
{
    private const int MaxCollisions = 10;
    private const int CollisionsBeforeWritingAlone = 2;
    private const int MaxOutages = 3;

    private static readonly Unavailable InDoubt = new(
        "outcome_unknown",
        "The database went away while saving, so this may or may not have been saved. "
        + "Sending it again under the same key is safe, and will tell.");

    public async Task Admit(WriteBatch batch)
    {
        var (collisions, outages) = (0, 0);
        while (await TryCommit(batch, alone: collisions >= CollisionsBeforeWritingAlone) is { } fault)
        {
            switch (engine.Diagnose(fault))
            {
                case TransientFailure.Collision when ++collisions < MaxCollisions:
                    await Task.Delay(Random.Shared.Next(collisions * 3));
                    break;
                case TransientFailure.Outage when ++outages < MaxOutages && batch.Writes[0].Waited < TimeSpan.FromSeconds(10):
                    await Task.Delay((outages - 1) * 200);
                    break;
                case { } trouble:
                    LogTrouble(batch.MerchantId, trouble, fault.GetBaseException().Message);
                    batch.Leave(write => write.IsInDoubt ? InDoubt : trouble.AsRefusal());
                    return;
                default:
                    await Isolate(batch, fault);
                    return;
            }
        }
    }

    private async Task<Exception?> TryCommit(WriteBatch batch, bool alone)
    {
        var answered = false;
        try
        {
            await using var scope = scopes.CreateAsyncScope();
            var sitting = new WriteTransaction(scope.ServiceProvider, engine, clock);
            await using var held = await sitting.Lock(new LockRequest(batch.MerchantId, alone, batch.IsOfOrders));
            if (await sitting.Run(batch) is { } commit)
            {
                commits.Announce(commit);
            }

            // Nobody waits while the lock is given back, and nothing that goes wrong then can change an answer.
            answered = true;
            batch.Leave();
            return null;
        }
        catch (Exception fault)
        {
            return answered ? null : fault;
        }
    }

    // One write broke the shared transaction. Run singly, it fails alone.
    private async Task Isolate(WriteBatch batch, Exception fault)
    {
        if (batch.Writes is [var culprit])
        {
            culprit.Fail(fault);
            return;
        }

        foreach (var write in batch.Writes)
        {
            await Admit(new WriteBatch(write));
        }
    }

    [LoggerMessage(LogLevel.Warning, "Turned away writes of merchant {MerchantId}. {Trouble}: {Cause}")]
    private partial void LogTrouble(int merchantId, TransientFailure trouble, string cause);
}
