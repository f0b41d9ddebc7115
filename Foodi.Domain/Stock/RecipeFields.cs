namespace Foodi.Domain.Stock;

/// <param name="Unit">The ingredient's own, if left out.</param>
/// <param name="YieldPercent">How much of what is taken is usable: 85 g at 85% takes 100 g. All, if left out.</param>
/// <param name="ProductId">In a set meal, a dish in place of an ingredient. The quantity is then its portions.</param>
internal sealed record RecipeLineFields(
    int? InventoryItemId = null,
    decimal? Quantity = null,
    string? Unit = null,
    decimal? YieldPercent = null,
    int? ProductId = null);

/// <summary>Reads the ingredients of recipes out of a request.</summary>
/// <param name="allowRetired">For a recipe that is itself retired.</param>
internal sealed class RecipeFields(FieldErrors errors, Pantry pantry, bool allowRetired = false)
{
    public static IEnumerable<int> IngredientIds(IReadOnlyList<RecipeLineFields?>? lines) =>
        (lines ?? []).Take(RecipeLine.MaxPerRecipe).Select(line => line?.InventoryItemId).OfType<int>();

    public List<RecipeLine> ReadSubRecipe(IReadOnlyList<RecipeLineFields?>? lines)
    {
        var numbered = (lines ?? []).Take(RecipeLine.MaxPerRecipe).Index();
        foreach (var (i, _) in numbered.Where(line => line.Item?.ProductId is not null))
        {
            errors.Add($"recipe[{i}].product_id", "A sub-recipe is made from ingredients, and not from dishes.");
        }

        return Read("recipe", lines);
    }

    /// <summary>Passes over the lines that name a dish.</summary>
    public List<RecipeLine> Read(string field, IReadOnlyList<RecipeLineFields?>? lines, bool allowNegative = false)
    {
        if (lines is null || lines.Count > RecipeLine.MaxPerRecipe)
        {
            errors.Add(field, $"Give a list of up to {RecipeLine.MaxPerRecipe} ingredients.");
            return [];
        }

        List<RecipeLine> recipe = [];
        foreach (var (i, line) in lines.Index().Where(line => line.Item?.ProductId is null))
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

            recipe.Add(ReadLine($"{field}[{i}]", i, line, ingredient, isNegative: allowNegative && line.Quantity < 0));
        }

        return recipe;
    }

    // A negative amount rounds as the line that it cancels did, so that nothing is left over.
    private RecipeLine ReadLine(
        string field,
        int position,
        RecipeLineFields line,
        Ingredient ingredient,
        bool isNegative)
    {
        var unit = errors.UnitFor($"{field}.unit", line.Unit, ingredient.Sizes);
        var size = isNegative ? -line.Quantity : line.Quantity;
        var amount = errors.AmountTaken($"{field}.quantity", size, unit, RecipeLine.MaxAmount);
        var yield = line.YieldPercent is null or 100
            ? (decimal?)null
            : errors.Between($"{field}.yield_percent", line.YieldPercent, 1, 100, decimals: 2);
        // A dish is costed while it is being typed, and no unit or yield may be guessed for that.
        amount = errors.Has($"{field}.unit") || errors.Has($"{field}.yield_percent") ? Quantity.Zero : amount;
        return new RecipeLine(position, ingredient.Id, isNegative ? -amount : amount, unit, yield);
    }
}
