using Foodi.Domain.Stock;

namespace Foodi.Domain.Menu;

/// <summary>An ingredient that will run out first, or has.</summary>
public sealed record Limit(int IngredientId, string Sku, string Name);

public sealed record ModifierSummary(
    int Id,
    string Name,
    string? Group,
    decimal Price,
    IReadOnlyList<RecipeLineSummary> Recipe);

/// <param name="PortionsLeft">Null for a dish that nothing limits.</param>
/// <param name="FoodCost">What one plain portion's ingredients cost now.</param>
public sealed record ProductSummary(
    int Id,
    string Name,
    string? Sku,
    string? Category,
    decimal Price,
    decimal FoodCost,
    Currency Currency,
    ProductStatus Status,
    bool SoldOutByHand,
    IReadOnlyList<RecipeLineSummary> Recipe,
    IReadOnlyList<ModifierSummary> Modifiers,
    long? PortionsLeft,
    IReadOnlyList<Limit> LimitedBy,
    int Version)
{
    internal decimal Margin => Price - FoodCost;

    internal static ProductSummary Of(Product product, Pantry pantry, Currency currency)
    {
        var portion = product.PortionWith([], pantry);
        var limits = product.SoldOutByHand ? [] : pantry.Limits(portion).ToList();
        var modifiers =
            from modifier in product.Modifiers
            orderby modifier.Position
            let recipe = RecipeLineSummary.Of(modifier.Recipe, pantry)
            select new ModifierSummary(modifier.Id, modifier.Name, modifier.Group, modifier.Price, recipe);
        var scarcest =
            from limit in limits
            where limit.Portions == limits[0].Portions
            select new Limit(limit.Ingredient.Id, limit.Ingredient.Sku, limit.Ingredient.Name);

        return new ProductSummary(
            product.Id,
            product.Name,
            product.Sku,
            product.Category,
            product.Price,
            currency.Round(pantry.CostOf(portion)),
            currency,
            product.Status,
            product.SoldOutByHand,
            RecipeLineSummary.Of(product.Recipe, pantry),
            [.. modifiers],
            product.SoldOutByHand ? 0 : limits.Count == 0 ? null : limits[0].Portions,
            [.. scarcest],
            product.Version);
    }
}

/// <summary>A dish that has just been changed, and has its ids once it is saved.</summary>
internal sealed record SavedProduct(Product Product, Pantry Pantry, Currency Currency)
{
    public static ProductSummary Summary(SavedProduct saved) =>
        ProductSummary.Of(saved.Product, saved.Pantry, saved.Currency);
}
