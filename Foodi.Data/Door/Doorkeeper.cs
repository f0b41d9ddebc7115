using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Foodi.Data.Door;

/// <summary>Sees a group of visits through to an answer each, retrying whatever trouble can pass.</summary>
internal sealed partial class Doorkeeper(
    IServiceScopeFactory scopes,
    Engine engine,
    Commits commits,
    TimeProvider clock,
    ILogger<Doorkeeper> log)
{
    private const int MaxCollisions = 10;
    private const int CollisionsBeforeWritingAlone = 2;
    private const int MaxOutages = 3;

    private static readonly Unavailable InDoubt = new(
        "outcome_unknown",
        "The database went away while saving, so this may or may not have been saved. "
        + "Sending it again under the same key is safe, and will tell.");

    public async Task Admit(Group group)
    {
        var (collisions, outages) = (0, 0);
        while (await TryCommit(group, alone: collisions >= CollisionsBeforeWritingAlone) is { } fault)
        {
            switch (engine.Diagnose(fault))
            {
                case Trouble.Collision when ++collisions < MaxCollisions:
                    await Task.Delay(Random.Shared.Next(collisions * 3));
                    break;
                case Trouble.Outage when ++outages < MaxOutages && group.Visits[0].Waited < TimeSpan.FromSeconds(10):
                    await Task.Delay((outages - 1) * 200);
                    break;
                case { } trouble:
                    LogTrouble(group.MerchantId, trouble, fault.GetBaseException().Message);
                    group.Leave(visit => visit.IsInDoubt ? InDoubt : trouble.AsRefusal());
                    return;
                default:
                    await Isolate(group, fault);
                    return;
            }
        }
    }

    private async Task<Exception?> TryCommit(Group group, bool alone)
    {
        var answered = false;
        try
        {
            await using var scope = scopes.CreateAsyncScope();
            var sitting = new Sitting(scope.ServiceProvider, engine, clock);
            await using var held = await sitting.Lock(new LockRequest(group.MerchantId, alone, group.IsOfOrders));
            if (await sitting.Run(group) is { } commit)
            {
                commits.Announce(commit);
            }

            // Nobody waits while the lock is given back, and nothing that goes wrong then can change an answer.
            answered = true;
            group.Leave();
            return null;
        }
        catch (Exception fault)
        {
            return answered ? null : fault;
        }
    }

    // One visit broke the shared transaction. Run singly, it fails alone.
    private async Task Isolate(Group group, Exception fault)
    {
        if (group.Visits is [var culprit])
        {
            culprit.Fail(fault);
            return;
        }

        foreach (var visit in group.Visits)
        {
            await Admit(new Group(visit));
        }
    }

    [LoggerMessage(LogLevel.Warning, "Turned away writes of merchant {MerchantId}. {Trouble}: {Cause}")]
    private partial void LogTrouble(int merchantId, Trouble trouble, string cause);
}
