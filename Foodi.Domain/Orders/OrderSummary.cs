namespace Foodi.Domain.Orders;

public sealed record OrderLineSummary(
    int ProductId,
    string Name,
    int Quantity,
    decimal UnitPrice,
    IReadOnlyList<ChosenModifier> Modifiers)
{
    internal string Describe() => OrderLine.Describe(Name, Modifiers.Select(modifier => modifier.Name));
}

public sealed record VoidSummary(bool Restocked, string? Reason, string By, DateTimeOffset At);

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
    string? Reference = null)
{
    internal static OrderSummary Of(Order order) => new(
        order.Id,
        order.Number,
        order.Status,
        [.. order.Lines.OrderBy(line => line.Position).Select(LineOf)],
        order.Total,
        order.Currency,
        order.PlacedBy,
        order.PlacedAt,
        order.VoidedAt is { } at ? new VoidSummary(order.Restocked == true, order.VoidReason, order.VoidedBy!, at) : null,
        order.Reference);

    private static OrderLineSummary LineOf(OrderLine line) =>
        new(line.ProductId, line.Name, line.Quantity, line.UnitPrice, line.Modifiers ?? []);
}
