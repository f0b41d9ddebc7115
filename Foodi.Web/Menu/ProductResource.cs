using Foodi.Domain.Menu;
using Foodi.Domain.Stock;

namespace Foodi.Web.Menu;

internal sealed record ProductResource(
    int Id,
    string Name,
    string? Sku,
    string? Category,
    decimal Price,
    decimal FoodCost,
    decimal Margin,
    string Currency,
    ProductStatus Status,
    IReadOnlyList<RecipeLineResource> Recipe,
    IReadOnlyList<ModifierResource> Modifiers,
    bool SoldOutByHand,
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
        product.FoodCost.Trimmed(),
        product.Margin.Trimmed(),
        product.Currency.Code,
        product.Status,
        [.. product.Recipe.Select(RecipeLineResource.Of)],
        [.. product.Modifiers.Select(ModifierResource.Of)],
        product.SoldOutByHand,
        product.PortionsLeft,
        product.LimitedBy is [var first, ..] ? first.Sku : null,
        product.Version);
}

internal sealed record ModifierResource(
    int Id,
    string Name,
    string? Group,
    decimal Price,
    IReadOnlyList<RecipeLineResource> Recipe)
{
    public static ModifierResource Of(ModifierSummary modifier) =>
        new(
            modifier.Id,
            modifier.Name,
            modifier.Group,
            modifier.Price.Trimmed(),
            [.. modifier.Recipe.Select(RecipeLineResource.Of)]);
}

internal sealed record RecipeLineResource(int InventoryItemId, string Sku, string Name, decimal Quantity, string Unit)
{
    public static RecipeLineResource Of(RecipeLineSummary line) =>
        new(line.IngredientId, line.Sku, line.Name, line.Amount.In(line.Unit), line.Unit.Symbol);
}
