using Foodi.Domain.Stock;

namespace Foodi.Domain.Prep;

/// <param name="Cost">What the ingredients for one <paramref name="Yield"/> cost now.</param>
public sealed record SubRecipeSummary(
    IngredientSummary Ingredient,
    Quantity Yield,
    IReadOnlyList<RecipeLineSummary> Recipe,
    decimal Cost)
{
    internal static SubRecipeSummary Of(Ingredient made, Pantry pantry, Currency currency) => new(
        IngredientSummary.Of(made, currency),
        made.Yield,
        RecipeLineSummary.Of(made.Recipe, pantry),
        currency.Round(pantry.CostOf(Batch.NeedsOf(made, 1, pantry))));
}
