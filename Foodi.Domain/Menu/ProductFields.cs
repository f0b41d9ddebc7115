using Foodi.Domain.Stock;

namespace Foodi.Domain.Menu;

/// <param name="Price">Added to the dish's. It may be negative, as may the recipe's quantities.</param>
internal sealed record ModifierFields(
    string? Name,
    decimal? Price,
    IReadOnlyList<RecipeLineFields?>? Recipe = null,
    string? Group = null,
    int? Id = null);

/// <param name="Status">Stays as it is, if left out.</param>
/// <param name="Version">
/// The version that was read. If given, the edit is refused when someone else has saved since.
/// </param>
[StoredName("ProductFields")]
internal sealed record ProductFields(
    string? Name,
    decimal? Price,
    IReadOnlyList<RecipeLineFields?>? Recipe,
    string? Sku = null,
    string? Category = null,
    string? Status = null,
    int? Version = null,
    IReadOnlyList<ModifierFields?>? Modifiers = null)
{
    public ProductDetails Read(FieldErrors errors, ProductStatus status, Pantry pantry, Currency currency)
    {
        var recipes = new RecipeFields(errors, pantry, allowRetired: status == ProductStatus.Retired);
        return new ProductDetails(
            errors.Text("name", Name),
            errors.Price("price", Price, currency),
            recipes.Read("recipe", Recipe),
            errors.OptionalText("category", Category),
            string.IsNullOrWhiteSpace(Sku) ? null : Stock.Sku.Read(errors, Sku),
            status,
            ReadModifiers(errors, recipes, currency));
    }

    private List<ModifierDetails> ReadModifiers(FieldErrors errors, RecipeFields recipes, Currency currency)
    {
        if (Modifiers?.Count > Product.MaxModifiers)
        {
            errors.Add("modifiers", $"A dish has at most {Product.MaxModifiers} modifiers.");
            return [];
        }

        List<ModifierDetails> read = [];
        foreach (var (i, modifier) in (Modifiers ?? []).Index())
        {
            var field = $"modifiers[{i}]";
            var name = errors.Text($"{field}.name", modifier?.Name);
            if (read.Exists(earlier => earlier.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
            {
                errors.Add($"{field}.name", "Another modifier of this dish has this name.");
            }

            if (modifier?.Id is { } id && read.Exists(earlier => earlier.Id == id))
            {
                errors.Add($"{field}.id", "This id is given twice.");
            }

            var price = modifier?.Price ?? 0;
            if (price < -Price)
            {
                errors.Add($"{field}.price", "This takes off more than the dish costs.");
            }

            read.Add(new ModifierDetails(
                name,
                Math.Sign(price) * errors.Price($"{field}.price", Math.Abs(price), currency),
                recipes.Read($"{field}.recipe", modifier?.Recipe ?? [], allowRemovals: true),
                errors.OptionalText($"{field}.group", modifier?.Group),
                modifier?.Id));
        }

        return read;
    }
}
