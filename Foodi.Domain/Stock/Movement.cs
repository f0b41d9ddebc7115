namespace Foodi.Domain.Stock;

public enum MovementKind
{
    Opening,
    Sale,
    Void,
    Delivery,
    Waste,
    Count,
    Production,

    /// <summary>Changes what the stock is worth, and not how much there is.</summary>
    Revaluation,
}

/// <summary>Why stock moved. Each part is explained on the movement that keeps it.</summary>
internal sealed record MovementCause(
    MovementKind Kind,
    string? Reason = null,
    string? Note = null,
    DateTimeOffset? AsOf = null,
    long? ReversesId = null,
    Guid? Entry = null,
    int? PurchaseOrderId = null,
    decimal? AverageBefore = null,
    bool IsImported = false,
    long? OrderId = null);

/// <summary>One line of an ingredient's ledger. It is never edited.</summary>
internal sealed class Movement
{
    public Movement(Ingredient moved, Quantity amount, decimal cost, MovementCause cause, Stamp by)
    {
        (Ingredient, IngredientId) = (moved, moved.Id);
        (Sequence, BalanceAfter, WorthAfter) = (moved.MovementCount, moved.OnHand, moved.Worth);
        (Amount, Cost) = (amount, cost);
        (Kind, Reason, Note, AsOf, ReversesId, Entry, PurchaseOrderId, AverageBefore, IsImported, OrderId) = cause;
        (By, At) = by;
        SearchText = (Reason ?? Note) is null ? null : SearchWords.Of(Reason, Note);
    }

    private Movement()
    {
    }

    public long Id { get; private set; }

    public int IngredientId { get; private set; }

    /// <summary>
    /// Set on a new movement, so that it can be saved together with a new ingredient. It is never loaded.
    /// </summary>
    public Ingredient? Ingredient { get; private set; }

    /// <summary>Its place in the ingredient's ledger, from one.</summary>
    public long Sequence { get; private set; }

    /// <summary>A reversal has the kind of what it reverses, so that the two cancel in every report.</summary>
    public MovementKind Kind { get; private set; }

    /// <summary>Negative when stock went out.</summary>
    public Quantity Amount { get; private set; }

    public Quantity BalanceAfter { get; private set; }

    /// <summary>What the amount was worth at the time, with the same sign.</summary>
    public decimal Cost { get; private set; }

    public decimal WorthAfter { get; private set; }

    /// <summary>
    /// For a movement that set the average cost: what a thousand grams, millilitres or pieces cost until then.
    /// </summary>
    public decimal? AverageBefore { get; private set; }

    public long? OrderId { get; private set; }

    public int? PurchaseOrderId { get; private set; }

    public long? ReversesId { get; private set; }

    /// <summary>Shared by the movements of one wasted dish, which are reversed together.</summary>
    public Guid? Entry { get; private set; }

    public string? Reason { get; private set; }

    /// <summary>What it was for, such as the dish that was dropped or the batch that was made.</summary>
    public string? Note { get; private set; }

    public string? SearchText { get; private set; }

    public string By { get; private set; } = "";

    public DateTimeOffset At { get; private set; }

    /// <summary>The earlier moment that it is about, for a count, a reversal or imported sales.</summary>
    public DateTimeOffset? AsOf { get; private set; }

    /// <summary>
    /// It came with imported sales, so reports and the forecast put it on the day of <see cref="AsOf"/>.
    /// </summary>
    public bool IsImported { get; private set; }

    /// <summary>A delivery or waste that somebody entered. An order's movements are undone by voiding it.</summary>
    public bool IsReversible =>
        Kind is MovementKind.Delivery or MovementKind.Waste && OrderId is null && ReversesId is null;
}
