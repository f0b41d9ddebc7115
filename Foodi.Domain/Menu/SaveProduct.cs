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
internal sealed record ProductFields(
    string? Name,
    decimal? Price,
    IReadOnlyList<RecipeLineFields?>? Recipe,
    string? Sku = null,
    string? Category = null,
    string? Status = null,
    int? Version = null,
    IReadOnlyList<ModifierFields?>? Modifiers = null);

/// <summary>Puts a dish on the menu, or replaces one whole.</summary>
internal sealed class SaveProduct(IDoor<IMenuBook> door) : IUseCase
{
    /// <param name="id">None for a new dish.</param>
    public async Task<Result<ProductSummary>> Run(Caller caller, int? id, ProductFields fields, string? key = null) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new Errand(caller, fields, key),
                (book, _) => Decide(book, id, fields),
                SavedProduct.Summary)
            : new Forbidden();

    private static async Task<Result<SavedProduct>> Decide(IMenuBook book, int? id, ProductFields fields)
    {
        var product = id is { } existing ? await book.Find(existing) : null;
        if (id is not null && product is null)
        {
            return new NotFound("product");
        }

        if (product is not null && fields.Version is { } seen && seen != product.Version)
        {
            return Conflict.EditedMeanwhile(product.Name);
        }

        var modifiers = fields.Modifiers ?? [];
        if (modifiers.Count > Product.MaxModifiers)
        {
            return new Invalid("modifiers", $"A dish has at most {Product.MaxModifiers} modifiers.");
        }

        var pantry = await book.Stock.PantryFor(
            modifiers.Select(modifier => modifier?.Recipe).Append(fields.Recipe).SelectMany(RecipeFields.IngredientIds));
        var (faults, currency) = (new Faults(), book.Merchant.Currency);
        var status = faults.Choice("status", fields.Status, product?.Status ?? ProductStatus.Active);
        var recipes = new RecipeFields(faults, pantry, allowRetired: status == ProductStatus.Retired);
        var details = new ProductDetails(
            faults.Text("name", fields.Name),
            faults.Price("price", fields.Price, currency),
            recipes.Read("recipe", fields.Recipe),
            faults.OptionalText("category", fields.Category),
            string.IsNullOrWhiteSpace(fields.Sku) ? null : Sku.Read(faults, fields.Sku),
            status,
            ReadModifiers(faults, modifiers, fields.Price, recipes, currency));
        if (faults.Any)
        {
            return faults.Refuse();
        }

        if (details.Sku is { } sku && await book.FindBySku(sku) is { } owner && owner != product)
        {
            return Sku.Taken(sku, owner.Name);
        }

        if (product is null)
        {
            product = new Product(book.Merchant.Id, details);
            book.Add(product);
        }
        else
        {
            product.Edit(details);
        }

        return new SavedProduct(product, pantry, currency);
    }

    private static List<ModifierDetails> ReadModifiers(
        Faults faults,
        IReadOnlyList<ModifierFields?> modifiers,
        decimal? dishPrice,
        RecipeFields recipes,
        Currency currency)
    {
        List<ModifierDetails> read = [];
        foreach (var (i, modifier) in modifiers.Index())
        {
            var field = $"modifiers[{i}]";
            var name = faults.Text($"{field}.name", modifier?.Name);
            if (read.Exists(earlier => earlier.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
            {
                faults.Add($"{field}.name", "Another modifier of this dish has this name.");
            }

            if (modifier?.Id is { } id && read.Exists(earlier => earlier.Id == id))
            {
                faults.Add($"{field}.id", "This id is given twice.");
            }

            var price = modifier?.Price ?? 0;
            if (price < -dishPrice)
            {
                faults.Add($"{field}.price", "This takes off more than the dish costs.");
            }

            read.Add(new ModifierDetails(
                name,
                Math.Sign(price) * faults.Price($"{field}.price", Math.Abs(price), currency),
                recipes.Read($"{field}.recipe", modifier?.Recipe ?? [], allowRemovals: true),
                faults.OptionalText($"{field}.group", modifier?.Group),
                modifier?.Id));
        }

        return read;
    }
}
