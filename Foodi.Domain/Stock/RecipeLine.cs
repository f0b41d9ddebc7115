namespace Foodi.Domain.Stock;

/// <summary>How much of one ingredient a recipe takes, and the unit the cook wrote it in.</summary>
internal sealed class RecipeLine(int position, int ingredientId, Quantity amount, Unit unit)
{
    public const int MaxPerRecipe = 100;

    public static readonly Quantity MaxAmount = Quantity.Taken(1000, Unit.Kilogram);

    public int Position { get; private set; } = position;

    public int IngredientId { get; private set; } = ingredientId;

    /// <summary>Negative in a modifier that leaves something out.</summary>
    public Quantity Amount { get; private set; } = amount;

    public Unit Unit { get; private set; } = unit;

    public Need Need => new(IngredientId, Amount);
}

public sealed record RecipeLineSummary(int IngredientId, string Sku, string Name, Quantity Amount, Unit Unit)
{
    internal static List<RecipeLineSummary> Of(IEnumerable<RecipeLine> recipe, Pantry pantry) =>
    [
        .. from line in recipe
           orderby line.Position
           let ingredient = pantry[line.IngredientId]
           select new RecipeLineSummary(ingredient.Id, ingredient.Sku, ingredient.Name, line.Amount, line.Unit),
    ];
}
