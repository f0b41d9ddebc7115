using Foodi.Domain.Stock;

namespace Foodi.Domain.Menu;

/// <param name="Price">Added to the dish's. It may be negative, as may the recipe's quantities.</param>
/// <param name="Scale">Multiplies the dish's own recipe, as a size does.</param>
/// <param name="Removes">The ids of ingredients that are left out, whatever else was chosen.</param>
internal sealed record ModifierFields(
    string? Name,
    decimal? Price,
    IReadOnlyList<RecipeLineFields?>? Recipe = null,
    string? Group = null,
    int? Id = null,
    decimal? Scale = null,
    IReadOnlyList<int>? Removes = null);

/// <param name="Status">Stays as it is, if left out.</param>
/// <param name="Version">
/// The version that was read. If given, the edit is refused when someone else has saved since.
/// </param>
/// <param name="RequiredGroups">The modifier groups from which an order must choose. They stay, if left out.</param>
/// <param name="TaxPercent">It stays, if left out. A new dish has none.</param>
[StoredName("ProductFields")]
internal sealed record ProductFields(
    string? Name,
    decimal? Price,
    IReadOnlyList<RecipeLineFields?>? Recipe,
    string? Sku = null,
    string? Category = null,
    string? Status = null,
    int? Version = null,
    IReadOnlyList<ModifierFields?>? Modifiers = null,
    IReadOnlyList<string?>? RequiredGroups = null,
    decimal? TaxPercent = null)
{
    public IEnumerable<int> IngredientIds() => Recipes()
        .SelectMany(RecipeFields.IngredientIds)
        .Concat(ListedModifiers().SelectMany(modifier => (modifier?.Removes ?? []).Take(RecipeLine.MaxPerRecipe)));

    public IEnumerable<int> PartIds() =>
        Recipes()
            .SelectMany(lines => (lines ?? []).Take(RecipeLine.MaxPerRecipe))
            .Select(line => line?.ProductId)
            .OfType<int>();

    private IEnumerable<ModifierFields?> ListedModifiers() => (Modifiers ?? []).Take(Product.MaxModifiers);

    private IEnumerable<IReadOnlyList<RecipeLineFields?>?> Recipes() =>
        ListedModifiers().Select(modifier => modifier?.Recipe).Append(Recipe);
}
