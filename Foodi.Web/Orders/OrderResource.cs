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
    string? Reference)
{
    public static OrderResource Of(OrderSummary order) => new(
        order.Id,
        order.Number,
        order.Status,
        [.. order.Lines.Select(OrderLineResource.Of)],
        order.Total.Trimmed(),
        order.Currency.Code,
        order.PlacedBy,
        order.PlacedAt.UtcDateTime,
        order.Void is { } voided
            ? new VoidResource(voided.Restocked, voided.Reason, voided.By, voided.At.UtcDateTime)
            : null,
        order.Reference);
}

internal sealed record VoidResource(bool Restock, string? Reason, string By, DateTime At);

internal sealed record OrderLineResource(
    int ProductId,
    string Name,
    int Quantity,
    decimal UnitPrice,
    decimal Total,
    IReadOnlyList<ChosenModifier> Modifiers)
{
    public static OrderLineResource Of(OrderLineSummary line) =>
        new(
            line.ProductId,
            line.Name,
            line.Quantity,
            line.UnitPrice.Trimmed(),
            (line.UnitPrice * line.Quantity).Trimmed(),
            [.. line.Modifiers.Select(m => m with { Price = m.Price.Trimmed() })]);
}
