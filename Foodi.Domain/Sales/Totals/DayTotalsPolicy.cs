using Foodi.Domain.Orders;

namespace Foodi.Domain.Sales.Totals;

/// <summary>What Foodi's own till sells, voids or discounts is itemised too, so a file's totals follow it.</summary>
internal sealed class DayTotalsPolicy(ISalesBook book) : IPolicy
{
    public async Task React(IReadOnlyList<IDomainEvent> events, Stamp by)
    {
        var moments = events.Select(OrderOf).OfType<Order>().Select(order => order.PlacedAt).Where(MayHaveTotals).ToList();
        if (moments is [])
        {
            return;
        }

        var recorder = await SaleRecorder.Open(book, SaleKey.File, [], by);
        moments.ForEach(recorder.Totals.NoteChangeAt);
        if ((await recorder.Finish()).Refusal is { } refusal)
        {
            throw new OverflowException(refusal.Message);
        }
    }

    private static Order? OrderOf(IDomainEvent happened) => happened switch
    {
        OrderPlaced placed => placed.Order,
        PortionsVoided voided => voided.Order,
        OrderCharged charged => charged.Order,
        _ => null,
    };

    private bool MayHaveTotals(DateTimeOffset at) =>
        book.Merchant.LastTotalsDay is { } last && book.Merchant.Calendar.DayOf(at) <= last;
}
