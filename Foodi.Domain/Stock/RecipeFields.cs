namespace Foodi.Domain.Stock;

/// <param name="Unit">The ingredient's own, if left out.</param>
internal sealed record RecipeLineFields(int? InventoryItemId, decimal? Quantity, string? Unit = null);

/// <summary>Reads recipes out of a request.</summary>
/// <param name="allowRetired">For a recipe that is itself retired.</param>
internal sealed class RecipeFields(FieldErrors errors, Pantry pantry, bool allowRetired = false)
{
    public static IEnumerable<int> IngredientIds(IReadOnlyList<RecipeLineFields?>? lines) =>
        (lines ?? []).Take(RecipeLine.MaxPerRecipe).Select(line => line?.InventoryItemId).OfType<int>();

    public List<RecipeLine> Read(string field, IReadOnlyList<RecipeLineFields?>? lines, bool allowRemovals = false)
    {
        if (lines is null || lines.Count > RecipeLine.MaxPerRecipe)
        {
            errors.Add(field, $"Give a list of up to {RecipeLine.MaxPerRecipe} ingredients.");
            return [];
        }

        List<RecipeLine> recipe = [];
        foreach (var (i, line) in lines.Index())
        {
            var ingredientField = $"{field}[{i}].inventory_item_id";
            if (line?.InventoryItemId is not { } id || pantry.Find(id) is not { } ingredient)
            {
                errors.Add(ingredientField, "Choose one of this restaurant's ingredients.");
                continue;
            }

            if (recipe.Any(earlier => earlier.IngredientId == id))
            {
                errors.Add(ingredientField, $"{ingredient.Name} is already in this recipe.");
            }

            if (ingredient.Status == IngredientStatus.Discontinued && !allowRetired)
            {
                errors.Add(ingredientField, $"{ingredient.Name} is retired.");
            }

            // A removal rounds as the line that it cancels did, so that nothing is left over.
            var removes = allowRemovals && line.Quantity < 0;
            var unit = errors.UnitLike($"{field}[{i}].unit", line.Unit, ingredient.Unit, ingredient.Name);
            var size = removes ? -line.Quantity : line.Quantity;
            var amount = errors.AmountTaken($"{field}[{i}].quantity", size, unit, RecipeLine.MaxAmount);
            recipe.Add(new RecipeLine(i, id, removes ? -amount : amount, unit));
        }

        return recipe;
    }
}
