using Foodi.Domain.Stock;

namespace Foodi.Domain.Menu;

/// <summary>Puts a dish on the menu, or replaces one whole.</summary>
internal sealed class SaveProduct(IDoor<IMenuBook> door) : IUseCase
{
    /// <param name="id">Null for a new dish.</param>
    public async Task<Result<ProductSummary>> Run(Caller caller, int? id, ProductFields fields, string? key = null) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new WriteRequest(caller, fields, key),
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

        var cookbook = await Cookbook.Open(fields.PartIds(), book.Find, book.Stock, fields.IngredientIds());
        var (errors, currency) = (new FieldErrors(), book.Merchant.Currency);
        var status = errors.Choice("status", fields.Status, product?.Status ?? ProductStatus.Active);
        var details = new ProductReader(errors, cookbook, currency, status).Read(fields, product?.Details);
        if (errors.Any)
        {
            return errors.Refuse();
        }

        if (details.Sku is { } sku && await book.FindBySku(sku) is { } owner && owner != product)
        {
            return Sku.Taken(sku, owner.Name);
        }

        var meals = new SetMeals(await book.Find([.. await book.SetMealIds(), .. cookbook.Dishes.Keys]));
        if ((meals.ObjectionToParts(id, details) ?? meals.ObjectionToRetired(id ?? 0, details)) is { } objection)
        {
            return objection;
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

        return new SavedProduct(product, cookbook, book.Merchant.Pricing);
    }
}
