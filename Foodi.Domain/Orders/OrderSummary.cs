namespace Foodi.Domain.Orders;

public sealed record OrderLineSummary(int ProductId, string Name, int Quantity, decimal UnitPrice);

public sealed record OrderSummary(
    long Id,
    long Number,
    OrderStatus Status,
    IReadOnlyList<OrderLineSummary> Lines,
    decimal Total,
    Currency Currency,
    string PlacedBy,
    DateTimeOffset PlacedAt)
{
    internal static OrderSummary Of(Order order) => new(
        order.Id,
        order.Number,
        order.Status,
        [.. order.Lines.OrderBy(line => line.Position).Select(LineOf)],
        order.Total,
        order.Currency,
        order.PlacedBy,
        order.PlacedAt);

    private static OrderLineSummary LineOf(OrderLine line) =>
        new(line.ProductId, line.Name, line.Quantity, line.UnitPrice);
}
