using Foodi.Domain.Stock.Ledgers;

namespace Foodi.Domain.Orders;

internal sealed record OrderVoided(long OrderId) : IDomainEvent;

/// <summary>Some or all portions of an order at Foodi's own till were voided.</summary>
/// <param name="Charges">What they had been charged.</param>
internal sealed record PortionsVoided(Order Order, List<TaxedAmount> Charges, VoidTerms Terms) : IDomainEvent;

/// <summary>A round's tab was settled, which may have changed its revenue.</summary>
internal sealed record OrderCharged(Order Order) : IDomainEvent;

// Voiding an order, or some of its lines. Its stock is for the caller to follow.
internal sealed partial class Order
{
    /// <summary>How long staff may void an order. After that it takes a manager.</summary>
    public static readonly TimeSpan VoidWindow = TimeSpan.FromMinutes(5);

    private decimal? refunded;

    /// <summary>What the write that has loaded it gives back to the guest. Null if nothing had been paid.</summary>
    public decimal? RefundedNow() => refunded;

    public void NoteRefund(decimal amount) => refunded = (refunded ?? 0) + amount;

    /// <summary>When that window opened, for an order at Foodi's own till.</summary>
    public DateTimeOffset PlacedByClock() => ClockTime is { } clock ? new(clock, TimeSpan.Zero) : PlacedAt;

    /// <summary>
    /// It keeps what the clock said, by which its own till knows it again, and which opens no new window.
    /// </summary>
    public void Redate(DateTimeOffset now) => (ClockTime, PlacedAt) = (ClockTime ?? PlacedAt.UtcDateTime, now);

    public static bool MayBeVoidedBy(Caller caller, DateTimeOffset placedAt, DateTimeOffset now) =>
        caller.May(Permissions.OrdersWrite)
        && ((now - placedAt <= VoidWindow && placedAt <= now + TimeFieldReaders.Leeway)
            || caller.May(Permissions.InventoryWrite));

    /// <summary>A sale is entered anew if its clock was wrong, and for what is left after a line's void.</summary>
    public List<Movement> StandingSales() =>
    [
        .. movements
            .Where(moved => moved.Kind is MovementKind.Sale or MovementKind.Void)
            .GroupBy(moved => moved.IngredientId, (_, all) => all.MaxBy(moved => moved.Sequence)!)
            .Where(last => last.Kind == MovementKind.Sale),
    ];

    /// <summary>
    /// What its voids made waste of. That of version 0.1.0 is left out, because it is reported on another day.
    /// </summary>
    public List<Movement> StandingWaste() =>
        Movement.StandingAmong(movements).FindAll(fact => fact is { Kind: MovementKind.Waste, IsOfFirstVersion: false });

    public void NoteRestocked() => Restocked = Status == OrderStatus.Voided ? true : null;

    public void Void(bool restock, string? reason, Stamp by)
    {
        if (Status == OrderStatus.Voided)
        {
            throw new InvalidOperationException($"Order {Number} is already voided.");
        }

        (Status, Restocked, VoidReason, VoidedBy, VoidedAt) = (OrderStatus.Voided, restock, reason, by.Name, by.At);
        Record(new OrderVoided(Id));
    }

    public void VoidWhatStands(VoidTerms terms, Stamp by)
    {
        Void(terms.Restock, terms.Reason, by);
        Record(new PortionsVoided(this, TaxedAmount.ByRate(lines.Select(line => line.Taxed)), terms));
    }

    /// <summary>For after its lines have been charged anew, as its tab is settled.</summary>
    public void NoteCharged()
    {
        AddUpLines();
        Record(new OrderCharged(this));
    }

    /// <summary>With its last portion the order is voided too.</summary>
    public LineVoid VoidPortions(OrderLine line, int quantity, VoidTerms terms, Stamp by)
    {
        var (before, charge) = (Total, line.Void(quantity, Currency));
        AddUpLines();
        Record(new PortionsVoided(this, TaxedAmount.ByRate([charge]), terms));
        if (lines.TrueForAll(each => each.Standing == 0))
        {
            Void(terms.Restock, terms.Reason, by);
        }

        return new LineVoid(this, line, quantity, before - Total, terms, by);
    }

    private void AddUpLines() => Total = lines.Sum(line => line.Charge + line.Discount);
}
