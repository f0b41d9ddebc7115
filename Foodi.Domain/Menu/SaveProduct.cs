using Foodi.Domain.Stock;

namespace Foodi.Domain.Menu;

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
    int? Version = null);

/// <summary>Puts a dish on the menu, or replaces one whole.</summary>
internal sealed class SaveProduct(IDoor<IMenuBook> door) : IUseCase
{
    /// <param name="id">None for a new dish.</param>
    public async Task<Result<ProductSummary>> Run(Caller caller, int? id, ProductFields fields, string? key = null)
    {
        if (!caller.May(Permissions.InventoryWrite))
        {
            return new Forbidden();
        }

        return await door.Write(
            new Errand(caller, fields, key),
            (book, _) => Decide(book, id, fields),
            saved => ProductSummary.Of(saved.Product, saved.Stock, saved.Currency));
    }

    private static async Task<Result<Saved>> Decide(IMenuBook book, int? id, ProductFields fields)
    {
        Product? product = null;
        if (id is { } existing && !(await book.Find([existing])).TryGetValue(existing, out product))
        {
            return new NotFound("product");
        }

        if (product is not null && fields.Version is { } seen && seen != product.Version)
        {
            return Conflict.EditedMeanwhile(product.Name);
        }

        var faults = new Faults();
        var stock = await book.Stock.Find(RecipeFields.IngredientIds(fields.Recipe));
        var status = faults.Choice("status", fields.Status, product?.Status ?? ProductStatus.Active);
        var details = new ProductDetails(
            faults.Text("name", fields.Name),
            faults.Price("price", fields.Price, book.Merchant.Currency),
            RecipeFields.Read(faults, "recipe", fields.Recipe, stock, allowRetired: status == ProductStatus.Retired),
            faults.OptionalText("category", fields.Category),
            string.IsNullOrWhiteSpace(fields.Sku) ? null : Sku.Read(faults, fields.Sku),
            status);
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

        return new Saved(product, stock, book.Merchant.Currency);
    }

    private sealed record Saved(Product Product, IReadOnlyDictionary<int, Ingredient> Stock, Currency Currency);
}
