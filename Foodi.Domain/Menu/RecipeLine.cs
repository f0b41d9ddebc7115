namespace Foodi.Domain.Menu;

/// <summary>How much of one ingredient a portion takes, and the unit the cook wrote it in.</summary>
internal sealed class RecipeLine(int position, int ingredientId, Quantity amount, Unit unit)
{
    /// <summary>A tonne a portion: small enough that the largest order cannot overflow.</summary>
    public static readonly Quantity MaxAmount = Quantity.Taken(1000, Unit.Kilogram);

    public int Position { get; private set; } = position;

    public int IngredientId { get; private set; } = ingredientId;

    public Quantity Amount { get; private set; } = amount;

    public Unit Unit { get; private set; } = unit;
}
