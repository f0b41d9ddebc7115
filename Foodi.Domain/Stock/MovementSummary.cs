namespace Foodi.Domain.Stock;

public sealed record MovementSummary(
    long Id,
    MovementKind Kind,
    Quantity Amount,
    Quantity BalanceAfter,
    Unit Unit,
    decimal Cost,
    long? OrderId,
    long? OrderNumber,
    string? Reason,
    string By,
    DateTimeOffset At)
{
    internal static MovementSummary Of(Movement movement, Unit unit, long? orderNumber = null) => new(
        movement.Id,
        movement.Kind,
        movement.Amount,
        movement.BalanceAfter,
        unit,
        movement.Cost,
        movement.OrderId,
        orderNumber,
        movement.Reason,
        movement.By,
        movement.At);
}
