namespace Foodi.Domain.Stock;

public sealed record MovementSummary(
    long Id,
    int IngredientId,
    string Name,
    MovementKind Kind,
    Quantity Amount,
    Quantity BalanceAfter,
    Unit Unit,
    decimal Cost,
    long? OrderId,
    int? PurchaseOrderId,
    long? ReversesId,
    bool IsReversible,
    string? Reason,
    string? Note,
    string By,
    DateTimeOffset At)
{
    public long? OrderNumber { get; init; }

    public bool IsReversed { get; init; }

    /// <summary>When imported sales really happened; null for any other movement.</summary>
    public DateTimeOffset? SoldAt { get; init; }

    internal static MovementSummary Of(Movement movement, Ingredient ingredient) => new(
        movement.Id,
        ingredient.Id,
        ingredient.Name,
        movement.Kind,
        movement.Amount,
        movement.BalanceAfter,
        ingredient.Unit,
        movement.Cost,
        movement.OrderId,
        movement.PurchaseOrderId,
        movement.ReversesId,
        movement.IsReversible,
        movement.Reason,
        movement.Note,
        movement.By,
        movement.At)
    {
        SoldAt = movement.IsImported ? movement.AsOf : null,
    };
}

/// <summary>A movement that has just been made, and has its id once it is saved.</summary>
internal sealed record Moved(Movement Movement, Ingredient Ingredient)
{
    public static MovementSummary Summary(Moved moved) => MovementSummary.Of(moved.Movement, moved.Ingredient);

    public static List<MovementSummary> Summaries(List<Moved> moved) => moved.ConvertAll(Summary);
}
