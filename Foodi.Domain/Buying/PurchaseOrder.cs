using Foodi.Domain.Stock;

namespace Foodi.Domain.Buying;

public enum PurchaseStatus
{
    Draft,
    Ordered,
    PartlyReceived,
    Received,

    /// <summary>Whatever had not come is no longer expected.</summary>
    Closed,
}

/// <summary>The supplier is to be mailed this order, in place of any earlier version that has not gone out.</summary>
internal sealed record PurchaseOrderMailed(PurchaseOrder Order, Supplier Supplier, bool IsRevision) : IDomainEvent;

internal sealed record PurchaseOrderClosed(int Id) : IDomainEvent;

/// <summary>What is asked of one supplier, and how much of it has come.</summary>
internal sealed class PurchaseOrder : EventSource
{
    public const int MaxLines = 500;

    private readonly List<PurchaseLine> lines = [];

    public PurchaseOrder(Supplier supplier, int number, IEnumerable<PurchaseLine> wanted, Stamp by)
    {
        (MerchantId, SupplierId, Number) = (supplier.MerchantId, supplier.Id, number);
        (CreatedBy, CreatedAt) = by;
        lines.AddRange(wanted);
    }

    private PurchaseOrder()
    {
    }

    public int Id { get; private set; }

    public int MerchantId { get; private set; }

    public int SupplierId { get; private set; }

    public int Number { get; private set; }

    public PurchaseStatus Status { get; private set; }

    public string? Note { get; private set; }

    public string CreatedBy { get; private set; } = "";

    public DateTimeOffset CreatedAt { get; private set; }

    public DateTimeOffset? OrderedAt { get; private set; }

    /// <summary>Counts edits and receipts, so that neither is made twice from the same look at the order.</summary>
    public int Version { get; private set; } = 1;

    public IReadOnlyCollection<PurchaseLine> Lines => lines;

    public bool IsOpen => Status is not (PurchaseStatus.Received or PurchaseStatus.Closed);

    public bool IsEditable => Status is PurchaseStatus.Draft or PurchaseStatus.Ordered;

    public Conflict Cannot(string verb) =>
        new(
            "wrong_state",
            $"Purchase order {Number} is {Choices.Spell(Status).Replace('_', ' ')}, so it cannot be {verb}.");

    /// <summary>Makes it a draft again, since the supplier does not have this version.</summary>
    public void Edit(IEnumerable<PurchaseLine> wanted, string? note)
    {
        lines.Clear();
        lines.AddRange(wanted);
        (Note, Status) = (note, PurchaseStatus.Draft);
        Version++;
    }

    /// <param name="mailTo">Null if it was ordered some other way.</param>
    public void Place(Supplier? mailTo, DateTimeOffset now)
    {
        if (mailTo is not null)
        {
            Record(new PurchaseOrderMailed(this, mailTo, IsRevision: OrderedAt is not null));
        }

        (Status, OrderedAt) = (PurchaseStatus.Ordered, now);
        Version++;
    }

    /// <param name="price">Of one pack, as invoiced.</param>
    /// <returns>The delivery, for the caller to enter.</returns>
    public NewFact Receive(int ingredientId, Quantity amount, decimal price, MovementCause cause)
    {
        var pack = LineOf(ingredientId).Pack with { Price = price };
        var paid = pack.CostOf(amount);
        var terms = new FactTerms { Paid = paid, Typed = new TypedFigures(pack.CountIn(amount), Pack.AsUnit, price) };
        AddReceived(ingredientId, amount, paid);
        return new NewFact(
            amount,
            cause with { Note = $"Purchase order {Number}", PurchaseOrderId = Id, Terms = terms });
    }

    /// <param name="amount">Negative when a delivery is struck out.</param>
    public void AddReceived(int ingredientId, Quantity amount, decimal cost)
    {
        LineOf(ingredientId).Receive(amount, cost);
        if (Status != PurchaseStatus.Closed)
        {
            Settle();
        }
    }

    public void Close()
    {
        Status = PurchaseStatus.Closed;
        Version++;
        Record(new PurchaseOrderClosed(Id));
    }

    private PurchaseLine LineOf(int ingredientId) => lines.Single(line => line.IngredientId == ingredientId);

    private void Settle()
    {
        Status = lines.TrueForAll(line => line.Outstanding < Quantity.Trace) ? PurchaseStatus.Received
            : lines.Exists(line => line.Received > Quantity.Zero) ? PurchaseStatus.PartlyReceived
            : OrderedAt is null ? PurchaseStatus.Draft
            : PurchaseStatus.Ordered;
        Version++;
    }
}
