using Foodi.Domain.Stock;

namespace Foodi.Domain.Menu;

public enum ProductStatus
{
    Active,
    Retired,
}

internal sealed record ProductDetails(
    string Name,
    decimal Price,
    IReadOnlyList<RecipeLine> Recipe,
    string? Category = null,
    string? Sku = null,
    ProductStatus Status = ProductStatus.Active);

/// <summary>A dish on the menu, and what one portion takes out of stock.</summary>
internal sealed class Product
{
    public const int MaxRecipeLines = 100;

    private readonly List<RecipeLine> recipe = [];

    public Product(int merchantId, ProductDetails details)
    {
        MerchantId = merchantId;
        Edit(details);
    }

    private Product()
    {
    }

    public int Id { get; private set; }

    public int MerchantId { get; private set; }

    public string Name { get; private set; } = "";

    public string? Sku { get; private set; }

    public string? Category { get; private set; }

    public string SearchText { get; private set; } = "";

    public decimal Price { get; private set; }

    public ProductStatus Status { get; private set; }

    /// <summary>Counts edits, so that a stale form cannot overwrite a newer one.</summary>
    public int Version { get; private set; }

    public IReadOnlyCollection<RecipeLine> Recipe => recipe;

    public void Edit(ProductDetails details)
    {
        (Name, Price, var lines, Category, Sku, Status) = details;
        SearchText = SearchWords.Of(Name, Category, Sku);
        recipe.Clear();
        recipe.AddRange(lines);
        Version++;
    }

    /// <summary>How many portions each ingredient would allow by itself, scarcest first.</summary>
    public IEnumerable<(Ingredient Ingredient, long Portions)> Limits(IReadOnlyDictionary<int, Ingredient> stock) =>
        from line in recipe
        let ingredient = stock[line.IngredientId]
        let portions = ingredient.OnHand.Portions(line.Amount)
        orderby portions, line.Position
        select (ingredient, portions);
}
