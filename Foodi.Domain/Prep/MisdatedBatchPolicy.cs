using Foodi.Domain.Stock;

namespace Foodi.Domain.Prep;

/// <summary>Moves the batches that were entered while the clock was ahead to the time that their movements now have.</summary>
internal sealed class MisdatedBatchPolicy(IPrepBook book) : IPolicy
{
    public async Task React(IReadOnlyList<IDomainEvent> events, Stamp by)
    {
        if (events.OfType<LedgerTurnedBack>().FirstOrDefault() is { Now: var now })
        {
            (await book.EnteredAfter(now)).ForEach(batch => batch.TurnBackTo(now));
        }
    }
}
