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
    DateTime PlacedAt)
{
    public static OrderResource Of(OrderSummary order) => new(
        order.Id,
        order.Number,
        order.Status,
        [.. order.Lines.Select(OrderLineResource.Of)],
        order.Total.Trimmed(),
        order.Currency.Code,
        order.PlacedBy,
        order.PlacedAt.UtcDateTime);
}

internal sealed record OrderLineResource(int ProductId, string Name, int Quantity, decimal UnitPrice, decimal Total)
{
    public static OrderLineResource Of(OrderLineSummary line) =>
        new(
            line.ProductId,
            line.Name,
            line.Quantity,
            line.UnitPrice.Trimmed(),
            (line.UnitPrice * line.Quantity).Trimmed());
}

internal sealed record ShortageResource(
    string Sku,
    string Name,
    decimal Needed,
    decimal Available,
    string Unit,
    IReadOnlyList<PossiblePortions> Possible)
{
    public static ShortageResource Of(Shortage shortage) => new(
        shortage.Sku,
        shortage.Name,
        shortage.Needed.In(shortage.Unit),
        shortage.Available.In(shortage.Unit),
        shortage.Unit.Symbol,
        shortage.Possible);
}
