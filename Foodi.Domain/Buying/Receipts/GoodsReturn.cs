namespace Foodi.Domain.Buying.Receipts;

/// <summary>What went back, and to whom. Its parts say from which receipts, and add up to its amount.</summary>
internal sealed class GoodsReturn(int merchantId, int ingredientId, int? supplierId, DateTimeOffset at)
    : GoodsLine(merchantId, ingredientId, at)
{
    private readonly List<ReturnPart> parts = [];

    public int? SupplierId { get; private set; } = supplierId;

    /// <summary>What no credit note has paid for.</summary>
    public Quantity Uncredited { get; private set; }

    public IReadOnlyList<ReturnPart> Parts => parts;

    /// <summary>Until they are invoiced, its goods go back at their receipt's price and not the average.</summary>
    public bool GoesBackAtCost => SupplierId is not null && Told is null;

    public bool IsCredited => parts.Exists(part => part.Credited > Quantity.Zero);

    /// <summary>What is on no receipt, and has not been credited.</summary>
    public Quantity Unlinked => (Amount - Quantity.Sum(parts.Select(part => part.Amount))).Significant();

    /// <summary>Takes as much as it can from a receipt's line, which must have come before it.</summary>
    public void TakeFrom(ReceiptLine line, Quantity? most = null)
    {
        var amount = Unlinked.AtMost(most ?? line.Amount).AtMost(line.Amount - line.Returned);
        if (line.At <= At && amount >= Quantity.Trace)
        {
            parts.Add(new ReturnPart(this, line, amount));
            line.Link(parts[^1]);
        }
    }

    /// <summary>Makes a part of goods that are on no receipt, for a credit note to pay for.</summary>
    public ReturnPart SetAside(Quantity amount)
    {
        parts.Add(new ReturnPart(this, line: null, amount));
        return parts[^1];
    }

    /// <returns>Whether the ledger has to be told.</returns>
    public bool Reprice()
    {
        Uncredited = (Amount - Quantity.Sum(parts.Select(part => part.Credited))).Significant();
        var priced = parts
            .Where(part => part.Amount > Quantity.Zero)
            .Where(part => part.Value is not null || part.Credited > Quantity.Zero)
            .ToList();
        var known = Quantity.Sum(priced.Select(part => part.Value is null ? part.Credited : part.Amount));
        var rest = (Amount - known).Significant().ShareOf(Told ?? CostAtEntry, Amount);
        return BillAt(priced is [] ? null : priced.Sum(part => part.CreditedTotal + (part.Value ?? 0)) + rest);
    }
}
