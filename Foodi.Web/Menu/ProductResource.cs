using Foodi.Domain.Menu;

namespace Foodi.Web.Menu;

internal sealed record ProductResource(
    int Id,
    string Name,
    string? Sku,
    string? Category,
    decimal Price,
    string Currency,
    ProductStatus Status,
    IReadOnlyList<RecipeLineResource> Recipe,
    long? PortionsLeft,
    string? LimitedBy,
    int Version)
{
    public static ProductResource Of(ProductSummary product) => new(
        product.Id,
        product.Name,
        product.Sku,
        product.Category,
        product.Price.Trimmed(),
        product.Currency.Code,
        product.Status,
        [.. product.Recipe.Select(RecipeLineResource.Of)],
        product.PortionsLeft,
        product.LimitedBy is [var first, ..] ? first.Sku : null,
        product.Version);
}

internal sealed record RecipeLineResource(int InventoryItemId, string Sku, string Name, decimal Quantity, string Unit)
{
    public static RecipeLineResource Of(RecipeLineSummary line) =>
        new(line.IngredientId, line.Sku, line.Name, line.Amount.In(line.Unit), line.Unit.Symbol);
}
