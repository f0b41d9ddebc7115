using Foodi.Domain.Buying.Invoices;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Buying.Receipts;

/// <summary>
/// One ingredient on a receipt. What has not gone back is shared out among its invoices, and the rest waits. Goods that
/// went back and have been credited count as kept here, because the invoice that bills them stands in full.
/// </summary>
internal sealed class ReceiptLine : GoodsLine
{
    private readonly List<Allocation> allocations = [];
    private readonly List<ReturnPart> returnParts = [];

    public ReceiptLine(Receipt receipt, Arrival arrival)
        : base(receipt.MerchantId, arrival.Ingredient.Id, receipt.HappenedAt)
    {
        (Receipt, SupplierId, Pack, Refused) = (receipt, receipt.SupplierId, arrival.Pack, arrival.Refused);
        (ToldOfferId, SubstituteForId, Replaces) = (arrival.OfferId, arrival.SubstituteForId, arrival.Replaces);
        PurchaseOrderId = receipt.PurchaseOrderId;
    }

    private ReceiptLine()
        : base(0, 0, default)
    {
    }

    public int ReceiptId { get; private set; }

    public Receipt Receipt { get; private set; } = null!;

    /// <summary>Its receipt's or, failing that, the one that an invoice for it names.</summary>
    public int? PurchaseOrderId { get; private set; }

    /// <summary>Its receipt's or, failing that, its invoice's.</summary>
    public int? SupplierId { get; private set; }

    /// <summary>As it was then.</summary>
    public Pack? Pack { get; private set; }

    /// <summary>What was turned away at the door, and so never was in stock.</summary>
    public Quantity Refused { get; private set; }

    /// <summary>The ordered ingredient that it came in place of.</summary>
    public int? SubstituteForId { get; private set; }

    /// <summary>How much of that one.</summary>
    public Quantity Replaces { get; private set; }

    /// <summary>The offer of which its told price is news.</summary>
    public int? ToldOfferId { get; private set; }

    /// <summary>What no invoice has billed yet.</summary>
    public Quantity Waiting { get; private set; }

    /// <summary>Something of it waits, or it has had no invoice and all went back.</summary>
    public bool IsOpen { get; private set; }

    /// <summary>The price that is known for it: this much for <see cref="PaidFor"/>. Zero if none is.</summary>
    public decimal Paid { get; private set; }

    public Quantity PaidFor { get; private set; }

    /// <summary>The offer whose price follows <see cref="Paid"/>.</summary>
    public int? OfferId { get; private set; }

    public IReadOnlyList<Allocation> Allocations => allocations;

    public IReadOnlyList<ReturnPart> ReturnParts => returnParts;

    public Quantity Invoiced => Quantity.Sum(allocations.Select(allocation => allocation.Amount));

    public Quantity Returned => Quantity.Sum(returnParts.Select(part => part.Amount));

    /// <summary>What went back, and no invoice has billed.</summary>
    public Quantity ReturnedUnbilled =>
        Receipt.NeedsNoInvoice ? Quantity.Zero : (Amount - Invoiced - Waiting).Significant();

    /// <summary>What went back and cannot be credited, because its invoices have come and do not bill it.</summary>
    public Quantity LeftOffInvoices => IsOpen ? Quantity.Zero : ReturnedUnbilled;

    /// <summary>What went back, and no credit note has paid for.</summary>
    public Quantity ReturnedUncredited => Quantity.Sum(returnParts.Select(part => part.Uncredited));

    public void Link(Allocation allocation)
    {
        allocations.Add(allocation);
        ShareOut();
    }

    public void Link(ReturnPart part)
    {
        returnParts.Add(part);
        ShareOut();
    }

    public void Unlink(ReturnPart part) => returnParts.Remove(part);

    public void CountOn(int? orderId) => PurchaseOrderId ??= orderId;

    public void TakeOffOrder() => PurchaseOrderId = null;

    /// <summary>
    /// Gives each invoice what was credited against it and then, the first one first, what it bills of the rest.
    /// </summary>
    public void ShareOut()
    {
        var (bills, left) = (Standing(), (Amount - ReturnedUncredited).AtLeastZero());
        foreach (var own in bills.GroupBy(bill => bill.InvoiceLine))
        {
            var credited = Quantity.Sum(returnParts.Select(part => part.CreditedOn(own.Key))).AtMost(left);
            foreach (var bill in own)
            {
                bill.Keep(bill.Amount.AtMost(credited));
                (credited, left) = (credited - bill.Kept, left - bill.Kept);
            }
        }

        foreach (var bill in bills)
        {
            left += bill.Kept;
            bill.Keep(bill.Amount.AtMost(left).Significant());
            left -= bill.Kept;
        }

        Waiting = Receipt.NeedsNoInvoice ? Quantity.Zero : left.Significant();
        IsOpen = Waiting > Quantity.Zero || (Invoiced == Quantity.Zero && ReturnedUnbilled > Quantity.Zero);
    }

    /// <summary>
    /// Takes its invoices' prices. What went back costs the same here as on its return, and so cancels.
    /// </summary>
    /// <returns>Whether the ledger has to be told.</returns>
    public bool Reprice()
    {
        var bills = Standing();
        var last = bills.LastOrDefault()?.InvoiceLine;
        OfferId = last is null ? ToldOfferId : last.OfferId;
        SupplierId = Receipt.SupplierId ?? last?.Invoice.SupplierId;
        return BillAt(last is null ? PriceUninvoiced() : PriceInvoiced(bills, last));
    }

    /// <returns>Null if the ledger may work its cost out, because no return depends on it.</returns>
    private decimal? PriceUninvoiced()
    {
        (Paid, PaidFor) = (Amount == Quantity.Zero ? 0 : Told ?? 0, Amount);
        var total = Told ?? CostAtEntry;
        var isFixed = total > 0 && returnParts.Exists(part => part.Return.GoesBackAtCost);
        foreach (var part in returnParts)
        {
            part.ValueAt(isFixed && part.Return.GoesBackAtCost ? part.Uncredited.ShareOf(total, Amount) : null);
        }

        return isFixed ? total : null;
    }

    /// <returns>The cost of what is billed and kept, of what went back, and of what still waits.</returns>
    private decimal PriceInvoiced(List<Allocation> bills, InvoiceLine last)
    {
        var (kept, keptTotal) = (Quantity.Sum(bills.Select(bill => bill.Kept)), bills.Sum(bill => bill.Total));
        (Paid, PaidFor) = kept > Quantity.Zero ? (keptTotal, kept) : (last.Total, last.Amount);
        foreach (var part in returnParts)
        {
            part.ValueAt(part.Uncredited.ShareOf(Paid, PaidFor));
        }

        var unbilled = (Amount - kept - ReturnedUncredited).Significant();
        var estimate = Told is { } told ? unbilled.ShareOf(told, Amount) : unbilled.ShareOf(Paid, PaidFor);
        return keptTotal + returnParts.Sum(part => part.Value ?? 0) + estimate;
    }

    private List<Allocation> Standing() =>
    [
        .. allocations.Where(allocation => allocation.Amount > Quantity.Zero)
            .OrderBy(allocation => allocation.Id == 0 ? long.MaxValue : allocation.Id),
    ];
}

/// <summary>A receipt's line is new, or may have another amount, time or price.</summary>
/// <param name="Since">The earlier of its times before and after.</param>
/// <param name="IsLatest">It is new and came just now, so that nothing can have come after it.</param>
/// <param name="WasUnderOffer">Before the change, an offer's price followed it.</param>
internal sealed record ReceiptLineChanged(ReceiptLine Line, DateTimeOffset Since, bool IsLatest, bool WasUnderOffer)
    : IDomainEvent
{
    /// <summary>The order that it counted on when this was made, which is before the change.</summary>
    public int? FormerOrderId { get; } = Line.PurchaseOrderId;

    public static ReceiptLineChanged Before(ReceiptLine line, Stamp by) =>
        new(line, line.At, IsLatest: line.Id == 0 && line.At >= by.At, WasUnderOffer: line.OfferId is not null);
}
