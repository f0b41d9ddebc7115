using Foodi.Domain.Stock;

namespace Foodi.Web.Stock;

internal sealed record IngredientResource(
    int Id,
    string Sku,
    string Name,
    string? Description,
    string Unit,
    decimal Quantity,
    decimal FullLevel,
    decimal ThresholdPercent,
    decimal ReorderLevel,
    decimal Price,
    string Currency,
    IngredientStatus Status,
    bool Low,
    int Version)
{
    public static IngredientResource Of(IngredientSummary item) => new(
        item.Id,
        item.Sku,
        item.Name,
        item.Description,
        item.Unit.Symbol,
        item.OnHand.In(item.Unit),
        item.FullLevel.In(item.Unit),
        item.ThresholdPercent.Trimmed(),
        item.Threshold.In(item.Unit),
        item.UnitCost.Trimmed(),
        item.Currency.Code,
        item.Status,
        item.IsLow,
        item.Version);
}

internal sealed record MovementResource(
    long Id,
    MovementKind Kind,
    decimal Quantity,
    decimal BalanceAfter,
    string Unit,
    decimal Cost,
    long? OrderId,
    string? Reason,
    string By,
    DateTime At)
{
    public static MovementResource Of(MovementSummary movement) => new(
        movement.Id,
        movement.Kind,
        movement.Amount.In(movement.Unit),
        movement.BalanceAfter.In(movement.Unit),
        movement.Unit.Symbol,
        movement.Cost.Trimmed(),
        movement.OrderId,
        movement.Reason,
        movement.By,
        movement.At.UtcDateTime);
}
