using Foodi.Domain.Stock;

namespace Foodi.Domain.Menu;

public sealed record RecipeLineSummary(int IngredientId, string Sku, string Name, Quantity Amount, Unit Unit);

/// <summary>An ingredient that will run out first, or has.</summary>
public sealed record Limit(int IngredientId, string Sku, string Name);

/// <param name="PortionsLeft">None for a dish with no recipe, which nothing limits.</param>
public sealed record ProductSummary(
    int Id,
    string Name,
    string? Sku,
    string? Category,
    decimal Price,
    Currency Currency,
    ProductStatus Status,
    IReadOnlyList<RecipeLineSummary> Recipe,
    long? PortionsLeft,
    IReadOnlyList<Limit> LimitedBy,
    int Version)
{
    internal static ProductSummary Of(Product product, IReadOnlyDictionary<int, Ingredient> stock, Currency currency)
    {
        var limits = product.Limits(stock).ToList();
        var recipe =
            from line in product.Recipe
            orderby line.Position
            let ingredient = stock[line.IngredientId]
            select new RecipeLineSummary(ingredient.Id, ingredient.Sku, ingredient.Name, line.Amount, line.Unit);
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
            currency,
            product.Status,
            [.. recipe],
            limits.Count == 0 ? null : limits[0].Portions,
            [.. scarcest],
            product.Version);
    }
}
