using Foodi.Domain.Menu;
using Foodi.Domain.Stock;

namespace Foodi.Web.Menu;

internal sealed class ProductResource(ProductSummary product)
{
    public int Id => product.Id;
    public string Name => product.Name;
    public string? Sku => product.Sku;
    public string? Category => product.Category;
    public decimal Price => product.Price.Trimmed();

    /// <summary>The lowest over its required choices, as is the margin.</summary>
    public decimal FoodCost => product.FoodCost.Trimmed();

    public decimal Margin => product.Costs.Margin.Low.Trimmed();
    public string Currency => product.Currency.Code;
    public ProductStatus Status => product.Status;

    public IReadOnlyList<RecipeLineResource> Recipe =>
        [.. product.Recipe.Select(RecipeLineResource.Of), .. product.Parts.Select(RecipeLineResource.Of)];

    public IReadOnlyList<ModifierResource> Modifiers => [.. product.Modifiers.Select(ModifierResource.Of)];
    public bool SoldOutByHand => product.SoldOutByHand;
    public long? PortionsLeft => product.PortionsLeft;
    public string? LimitedBy => product.LimitedBy is [var first, ..] ? first.Sku : null;
    public int Version => product.Version;
    public IReadOnlyList<string> RequiredGroups => product.RequiredGroups;
    public decimal TaxPercent => product.TaxPercent;
    public decimal FoodCostMax => product.Costs.FoodCost.High.Trimmed();
    public decimal MarginMax => product.Costs.Margin.High.Trimmed();

    /// <summary>False with no recipe, or an ingredient that has no price. Its margin is then too high.</summary>
    public bool IsCosted => product is { HasRecipe: true, Unpriced: [] };

    /// <summary>What an order of a set meal must choose for the dishes in it, one of each group.</summary>
    public IReadOnlyList<PartChoiceResource> PartChoices =>
        [.. product.PartChoices.Select(part => new PartChoiceResource(part.Id, part.Name, part.Group!, part.OnlyWith))];

    public static ProductResource Of(ProductSummary product) => new(product);
}

/// <param name="OnlyWith">If it has any, the group is asked only beside one of these modifiers.</param>
internal sealed record PartChoiceResource(int Id, string Name, string Group, IReadOnlyList<int> OnlyWith);

internal sealed class ModifierResource(ModifierSummary modifier)
{
    public int Id => modifier.Id;
    public string Name => modifier.Name;
    public string? Group => modifier.Group;
    public decimal Price => modifier.Price.Trimmed();

    public IReadOnlyList<RecipeLineResource> Recipe =>
        [.. modifier.Recipe.Select(RecipeLineResource.Of), .. modifier.Parts.Select(RecipeLineResource.Of)];

    public decimal? Scale => modifier.Scale;
    public IReadOnlyList<int> Removes => modifier.Removes;

    public static ModifierResource Of(ModifierSummary modifier) => new(modifier);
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
