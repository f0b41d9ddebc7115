using Foodi.Domain.Stock;

namespace Foodi.Domain.Orders;

/// <summary>Moves the orders that were placed while the clock was ahead to the time that their movements now have.</summary>
internal sealed class MisdatedOrderPolicy(IOrderBook book) : IPolicy
{
    public async Task React(IReadOnlyList<IDomainEvent> events, Stamp by)
    {
        if (events.OfType<LedgerTurnedBack>().FirstOrDefault() is { Now: var now })
        {
            (await book.PlacedAfter(now)).ForEach(order => order.TurnBackTo(now));
        }
    }
}
