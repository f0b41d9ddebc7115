using Foodi.Domain.Orders;

namespace Foodi.Web.Orders;

internal sealed record OrderResource(
    long Id,
    long Number,
    OrderStatus Status,
    IReadOnlyList<OrderLineResource> Lines,
    decimal Total,
    string Currency,
    string PlacedBy,
    DateTime PlacedAt,
    VoidResource? Void,
    string? Reference,
    string? Source,
    IReadOnlyList<UnmatchedLineResource> UnmatchedLines,
    string? Note,
    int? TabId,
    PaymentMethod? PaidBy,
    decimal Tax)
{
    public static OrderResource Of(OrderSummary order) => new(
        order.Id,
        order.Number,
        order.Status,
        [.. order.Lines.Select(line => OrderLineResource.Of(line, order.Currency))],
        order.Total.Trimmed(),
        order.Currency.Code,
        order.PlacedBy,
        order.PlacedAt.UtcDateTime,
        order.Void is { } voided
            ? new VoidResource(voided.Restocked, voided.Reason, voided.By, voided.At.UtcDateTime)
            : null,
        order.Reference,
        order.Source,
        [
            .. (order.UnmatchedLines ?? [])
                .Select(line => OrderLineResource.Of(line, order.Currency))
                .Select(line => new UnmatchedLineResource(line.Name, line.Quantity, line.Total, line.Measure)),
        ],
        order.Note,
        order.TabId,
        order.PaidBy,
        order.Lines.Sum(line => line.Tax).Trimmed());
}

internal sealed record VoidResource(bool Restock, string? Reason, string By, DateTime At);

/// <summary>A line from another till that is no dish on the menu, and so has taken no stock.</summary>
internal sealed record UnmatchedLineResource(string Name, int Quantity, decimal Total, decimal? Measure);

/// <param name="Quantity">Negative on a refund from another till.</param>
/// <param name="Measure">How much another till weighed, if it was no whole number of portions.</param>
/// <param name="Total">Of the portions that stand, with tax and before its share of a discount.</param>
internal sealed record OrderLineResource(
    int ProductId,
    string Name,
    int Quantity,
    decimal UnitPrice,
    decimal Total,
    IReadOnlyList<ChosenModifier> Modifiers,
    decimal? Measure,
    string? Note,
    int VoidedQuantity,
    decimal TaxPercent,
    decimal Tax,
    decimal Discount)
{
    public static OrderLineResource Of(OrderLineSummary line, Currency currency) =>
        new(
            line.ProductId,
            line.Name,
            line.Quantity,
            line.UnitPrice.Trimmed(),
            currency.Round(line.Listed + line.AddedTax).Trimmed(),
            [.. line.Modifiers.Select(m => m with { Price = m.Price.Trimmed() })],
            line.Measure,
            line.Note,
            line.VoidedQuantity,
            line.TaxPercent,
            line.Tax.Trimmed(),
            line.Discount.Trimmed());
}
