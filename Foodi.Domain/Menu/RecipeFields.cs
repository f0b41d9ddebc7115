using Foodi.Domain.Stock;

namespace Foodi.Domain.Menu;

/// <param name="Unit">The ingredient's own, if left out.</param>
internal sealed record RecipeLineFields(int? InventoryItemId, decimal? Quantity, string? Unit = null);

/// <summary>Reads a recipe out of a request.</summary>
internal static class RecipeFields
{
    public static IEnumerable<int> IngredientIds(IReadOnlyList<RecipeLineFields?>? lines) =>
        (lines ?? []).Take(Product.MaxRecipeLines).Select(line => line?.InventoryItemId).OfType<int>();

    public static List<RecipeLine> Read(
        Faults faults,
        string field,
        IReadOnlyList<RecipeLineFields?>? lines,
        IReadOnlyDictionary<int, Ingredient> stock,
        bool allowRetired)
    {
        if (lines is null || lines.Count > Product.MaxRecipeLines)
        {
            faults.Add(field, $"Give a list of up to {Product.MaxRecipeLines} ingredients. It may be empty.");
            return [];
        }

        List<RecipeLine> recipe = [];
        foreach (var (i, line) in lines.Index())
        {
            var ingredientField = $"{field}[{i}].inventory_item_id";
            if (line?.InventoryItemId is not { } id || !stock.TryGetValue(id, out var ingredient))
            {
                faults.Add(ingredientField, "Choose one of this restaurant's ingredients.");
                continue;
            }

            if (recipe.Any(earlier => earlier.IngredientId == id))
            {
                faults.Add(ingredientField, $"{ingredient.Name} is already in this recipe.");
            }

            if (ingredient.Status == IngredientStatus.Discontinued && !allowRetired)
            {
                faults.Add(ingredientField, $"{ingredient.Name} is retired.");
            }

            var unit = faults.UnitLike($"{field}[{i}].unit", line.Unit, ingredient.Unit, ingredient.Name);
            var amount = faults.AmountTaken($"{field}[{i}].quantity", line.Quantity, unit, RecipeLine.MaxAmount);
            recipe.Add(new RecipeLine(i, id, amount, unit));
        }

        return recipe;
    }
}
