using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Foodi.Data.Door;

/// <summary>Runs a batch of writes, and retries it after a transient failure.</summary>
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

    private static readonly TimeSpan MaxWaitInOutage = TimeSpan.FromSeconds(10);
    private static readonly Unavailable InDoubt = new(
        "outcome_unknown",
        "The database went away while saving, so this may or may not have been saved. "
        + "Sending it again under the same key is safe, and will tell.");

    public async Task Run(WriteBatch batch)
    {
        var (collisions, outages) = (0, 0);
        while (await TryCommit(batch, alone: collisions >= CollisionsBeforeWritingAlone) is { } fault)
        {
            switch (engine.Diagnose(fault))
            {
                case TransientFailure.Collision when ++collisions < MaxCollisions:
                    await Task.Delay(Random.Shared.Next(collisions * 3));
                    break;
                case TransientFailure.Outage when ++outages < MaxOutages && batch.Writes[0].Waited < MaxWaitInOutage:
                    await Task.Delay((outages - 1) * 200);
                    break;
                case { } failure:
                    LogRefused(batch.MerchantId, failure, fault.GetBaseException().Message);
                    batch.RefuseAll(write => write.IsInDoubt ? InDoubt : failure.AsRefusal());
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
            var transaction = new WriteTransaction(scope.ServiceProvider, engine, clock);
            await using var held = await transaction.Lock(new LockRequest(batch.MerchantId, alone, batch.IsShared));
            if (await transaction.Run(batch) is { } commit)
            {
                commits.Announce(commit);
            }

            // Answering before the lock is released spares callers that wait, and a failed release changes no answer.
            answered = true;
            batch.Complete();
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
            await Run(new WriteBatch(write));
        }
    }

    [LoggerMessage(LogLevel.Warning, "Turned away writes of merchant {MerchantId}. {Failure}: {Cause}")]
    private partial void LogRefused(int merchantId, TransientFailure failure, string cause);
}
