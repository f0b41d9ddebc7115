namespace Foodi.Domain.Stock;

public enum MovementKind
{
    Opening,
    Sale,
    Delivery,
    Waste,
}

/// <summary>One line of an ingredient's ledger. It is never edited.</summary>
internal sealed class Movement
{
    public Movement(Ingredient moved, MovementKind kind, Quantity amount, decimal cost, string? reason, Stamp by)
    {
        IngredientId = moved.Id;
        Sequence = moved.MovementCount;
        BalanceAfter = moved.OnHand;
        Kind = kind;
        Amount = amount;
        Cost = cost;
        Reason = reason;
        SearchText = reason is null ? null : SearchWords.Of(reason);
        By = by.Name;
        At = by.At;
    }

    private Movement()
    {
    }

    public long Id { get; private set; }

    public int IngredientId { get; private set; }

    /// <summary>Its place in the ingredient's ledger, from one.</summary>
    public long Sequence { get; private set; }

    public MovementKind Kind { get; private set; }

    /// <summary>Negative when stock went out.</summary>
    public Quantity Amount { get; private set; }

    public Quantity BalanceAfter { get; private set; }

    /// <summary>What the amount was worth at the time, with the same sign.</summary>
    public decimal Cost { get; private set; }

    public long? OrderId { get; private set; }

    public string? Reason { get; private set; }

    public string? SearchText { get; private set; }

    public string By { get; private set; } = "";

    public DateTimeOffset At { get; private set; }
}
