namespace Foodi.Domain.Orders;

/// <param name="Measure">How much was weighed, if it was no whole number of portions.</param>
/// <param name="Tax">The tax in its <see cref="Charge"/>.</param>
/// <param name="AddedTax">What came on top of its price for tax, before any discount.</param>
public sealed record OrderLineSummary(
    int ProductId,
    string Name,
    int Quantity,
    decimal UnitPrice,
    IReadOnlyList<ChosenModifier> Modifiers,
    decimal? Measure,
    string? Note,
    int VoidedQuantity,
    decimal TaxPercent,
    decimal Tax,
    decimal AddedTax,
    decimal Discount)
{
    internal int Standing => Quantity - VoidedQuantity;

    /// <summary>The portions that stand, at the menu's price.</summary>
    internal decimal Listed => UnitPrice * Standing;

    internal decimal Charge => Listed + AddedTax - Discount;

    /// <summary>What <see cref="OrderLine.Void"/> would take off its charge.</summary>
    internal decimal RefundFor(int portions, Currency currency) =>
        Charge - OrderLine.ChargeKept(Charge, Discount, Standing - portions, Standing, currency);

    internal string Describe() => OrderLine.Describe(Name, Modifiers.Select(modifier => modifier.Name));
}

public sealed record VoidSummary(bool Restocked, string? Reason, string By, DateTimeOffset At)
{
    /// <summary>It is a file's order that waits for the user to say whether a till has sent it too.</summary>
    public bool IsHeld { get; init; }
}

/// <param name="UnmatchedLines">
/// The lines from another till that match no dish, and have 0 for its id. Null at Foodi's own.
/// </param>
/// <param name="IsBeforeTax">It is another till's, and its prices are kept without tax.</param>
/// <param name="ClockTime">Null unless the clock said something else than <see cref="PlacedAt"/>.</param>
/// <param name="Refund">Only in the answer to a void of something that was paid: what that void gives back.</param>
public sealed record OrderSummary(
    long Id,
    long Number,
    OrderStatus Status,
    IReadOnlyList<OrderLineSummary> Lines,
    decimal Total,
    Currency Currency,
    string PlacedBy,
    DateTimeOffset PlacedAt,
    VoidSummary? Void,
    string? Reference,
    string? Source,
    IReadOnlyList<OrderLineSummary>? UnmatchedLines,
    string? Note,
    int? TabId,
    PaymentMethod? PaidBy,
    bool IsBeforeTax,
    DateTimeOffset? ClockTime,
    decimal? Refund)
{
    internal DateTimeOffset PlacedByClock => ClockTime ?? PlacedAt;

    internal static OrderSummary Of(Order order) => new(
        order.Id,
        order.Number,
        order.Status,
        [.. LinesOf(order).Where(line => line.ProductId != 0)],
        order.Currency.Round(order.Total),
        order.Currency,
        order.PlacedBy,
        order.PlacedAt,
        order.VoidedAt is { } at
            ? new VoidSummary(order.Restocked == true, order.VoidReason, order.VoidedBy!, at) { IsHeld = order.IsHeld }
            : null,
        order.Reference,
        order.Source,
        UnmatchedLines: order.Source is null ? null : [.. LinesOf(order).Where(line => line.ProductId == 0)],
        order.Note,
        order.TabId,
        order.PaidBy,
        IsBeforeTax: order.Source is not null && order.Lines.All(line => line is { ItemId: not null, Revenue: null }),
        ClockTime: order.ClockTime is null ? null : order.PlacedByClock(),
        order.RefundedNow());

    private static IEnumerable<OrderLineSummary> LinesOf(Order order) =>
        from line in order.Lines
        orderby line.Position
        select new OrderLineSummary(
            line.ProductId ?? 0,
            line.Name,
            line.Quantity,
            line.UnitPrice,
            line.Modifiers ?? [],
            line.Measure?.Trimmed(),
            line.Note,
            line.VoidedQuantity,
            line.TaxPercent.Trimmed(),
            line.Tax,
            AddedTax: line.Charge + line.Discount - (line.UnitPrice * line.Standing),
            line.Discount);
}
