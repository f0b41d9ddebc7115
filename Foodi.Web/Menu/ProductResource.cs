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
    int Version,
    IReadOnlyList<string> RequiredGroups,
    decimal TaxPercent)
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
        [.. product.Recipe.Select(RecipeLineResource.Of), .. product.Parts.Select(RecipeLineResource.Of)],
        [.. product.Modifiers.Select(ModifierResource.Of)],
        product.SoldOutByHand,
        product.PortionsLeft,
        product.LimitedBy is [var first, ..] ? first.Sku : null,
        product.Version,
        product.RequiredGroups,
        product.TaxPercent);
}

internal sealed record ModifierResource(
    int Id,
    string Name,
    string? Group,
    decimal Price,
    IReadOnlyList<RecipeLineResource> Recipe,
    decimal? Scale,
    IReadOnlyList<int> Removes)
{
    public static ModifierResource Of(ModifierSummary modifier) =>
        new(
            modifier.Id,
            modifier.Name,
            modifier.Group,
            modifier.Price.Trimmed(),
            [.. modifier.Recipe.Select(RecipeLineResource.Of), .. modifier.Parts.Select(RecipeLineResource.Of)],
            modifier.Scale,
            modifier.Removes);
}

/// <param name="InventoryItemId">0 on a line that names a dish.</param>
/// <param name="ProductId">Set on a set meal's line that names a dish.</param>
internal sealed record RecipeLineResource(
    int InventoryItemId,
    string Sku,
    string Name,
    decimal Quantity,
    string Unit,
    decimal? YieldPercent,
    int? ProductId)
{
    public static RecipeLineResource Of(RecipeLineSummary line) =>
        new(
            line.IngredientId,
            line.Sku,
            line.Name,
            line.Amount.In(line.Unit),
            line.Unit.Symbol,
            line.YieldPercent,
            null);

    public static RecipeLineResource Of(PartSummary part) =>
        new(0, part.Sku ?? "", part.Name, part.Quantity, Domain.Measures.Unit.Piece.Symbol, null, part.ProductId);
}
