using Foodi.Domain.Stock;

namespace Foodi.Domain.Menu;

/// <summary>An ingredient that will run out first, or has.</summary>
public sealed record Limit(int IngredientId, string Sku, string Name);

/// <summary>One dish of a set meal.</summary>
public sealed record PartSummary(int ProductId, string? Sku, string Name, decimal Quantity)
{
    internal static List<PartSummary> Of(IEnumerable<DishPart> parts, Cookbook cookbook) =>
    [
        .. from part in parts
           let dish = cookbook.Dishes[part.ProductId]
           select new PartSummary(part.ProductId, dish.Sku, dish.Name, part.Quantity.Trimmed()),
    ];
}

/// <param name="IsSoldOut">It adds a dish that is marked as sold out.</param>
/// <param name="OnlyWith">
/// If there are any, it is offered only with one of these modifiers, which adds its dish to a meal.
/// </param>
public sealed record ModifierSummary(
    int Id,
    string Name,
    string? Group,
    decimal Price,
    IReadOnlyList<RecipeLineSummary> Recipe,
    decimal? Scale,
    IReadOnlyList<int> Removes,
    IReadOnlyList<PartSummary> Parts,
    bool IsSoldOut,
    IReadOnlyList<int> OnlyWith)
{
    internal static ModifierSummary Of(ModifierDetails modifier, string? group, Cookbook cookbook) => new(
        modifier.Id ?? 0,
        modifier.Name,
        group,
        modifier.Price,
        RecipeLineSummary.Of(modifier.Recipe, cookbook.Pantry),
        modifier.Scale?.Trimmed(),
        modifier.Removes,
        PartSummary.Of(modifier.Parts, cookbook),
        modifier.Parts.Any(part => cookbook.SoldOutIn(cookbook.Dishes[part.ProductId]) is not null),
        OnlyWith: []);
}

/// <param name="PortionsLeft">Null for a dish that nothing limits.</param>
/// <param name="FoodCost">What one portion's ingredients cost now, with the cheapest of any required choices.</param>
/// <param name="SoldOutPart">The name of the dish in this set meal that is marked as sold out, if one is.</param>
/// <param name="IncludedTax">The tax that is in its price, which is none where tax is added.</param>
/// <param name="NeedsChanges">
/// Too little is left for a plain portion, and enough for one in another size or without something.
/// </param>
/// <param name="PartChoices">
/// What a set meal asks for on behalf of the dishes in it. Every group of these is required.
/// </param>
/// <param name="OverChoices">Null for a dish that requires no choice.</param>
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
    int Version,
    IReadOnlyList<PartSummary> Parts,
    IReadOnlyList<string> RequiredGroups,
    string? SoldOutPart,
    decimal TaxPercent,
    decimal IncludedTax,
    bool NeedsChanges,
    IReadOnlyList<ModifierSummary> PartChoices,
    CostRange? OverChoices,
    bool HasRecipe)
{
    /// <inheritdoc cref="CostRange.Unpriced"/>
    public IReadOnlyList<string> Unpriced { get; init; } = [];

    internal bool IsSoldOut => PortionsLeft == 0 && !NeedsChanges;

    internal CostRange Costs => OverChoices ?? new([new PortionCost(Price - IncludedTax, FoodCost)]);

    /// <summary>All that it can be ordered with.</summary>
    internal IEnumerable<ModifierSummary> Options => Modifiers.Concat(PartChoices);

    /// <summary>Those of its options that apply beside the ones that are chosen.</summary>
    internal List<ModifierSummary> OptionsWith(IEnumerable<int> chosen) =>
        [.. Options.Where(option => option.OnlyWith is [] || option.OnlyWith.Intersect(chosen).Any())];

    /// <summary>The groups from which an order must still choose.</summary>
    internal List<string> OpenGroups(IReadOnlyCollection<int> chosen) =>
    [
        .. RequiredGroups
            .Concat(OptionsWith(chosen).Intersect(PartChoices).Select(choice => choice.Group!))
            .Except(
                Options.Where(option => chosen.Contains(option.Id)).Select(option => option.Group).OfType<string>(),
                StringComparer.OrdinalIgnoreCase),
    ];

    internal static ProductSummary Of(Product product, Cookbook cookbook, Pricing pricing)
    {
        var (options, soldOut, details) = (cookbook.OptionsOf(product), cookbook.SoldOutIn(product), product.Details);
        var costs = CostRange.Of(product, options, cookbook, pricing);
        var limits = soldOut is not null ? [] : cookbook.Pantry.Limits(cookbook.CountedPortion(product, options)).ToList();
        var scarcest =
            from limit in limits
            where limit.Portions == limits[0].Portions
            select new Limit(limit.Ingredient.Id, limit.Ingredient.Sku, limit.Ingredient.Name);
        var partChoices =
            from choice in options.OfParts
            from modifier in choice.Among
            select ModifierSummary.Of(modifier.Details, choice.Group, cookbook) with
            {
                OnlyWith = choice.OnlyWith.ConvertAll(adder => adder.Id),
            };
        return new ProductSummary(
            product.Id,
            product.Name,
            product.Sku,
            product.Category,
            product.Price,
            costs.FoodCost.Low,
            pricing.Currency,
            product.Status,
            product.SoldOutByHand,
            RecipeLineSummary.Of(product.Recipe, cookbook.Pantry),
            [.. details.Modifiers!.Select(each => ModifierSummary.Of(each, details.GroupNamed(each.Group), cookbook))],
            soldOut is not null ? 0 : limits.Count == 0 ? null : limits[0].Portions,
            [.. scarcest],
            product.Version,
            PartSummary.Of(product.Parts, cookbook),
            product.RequiredGroups,
            SoldOutPart: soldOut == product ? null : soldOut?.Name,
            product.TaxPercent.Trimmed(),
            IncludedTax: product.Price - pricing.WithoutTax(product.Price, product.TaxPercent),
            NeedsChanges: limits is [{ Portions: 0 }, ..] && cookbook.AllowsAnyOf(product, options),
            [.. partChoices],
            OverChoices: options.Required.Count == 0 ? null : costs,
            details.HasRecipe)
        {
            Unpriced = costs.Unpriced,
        };
    }
}

/// <summary>A dish that has just been changed, and has its ids once it is saved.</summary>
internal sealed record SavedProduct(Product Product, Cookbook Cookbook, Pricing Pricing)
{
    public static ProductSummary Summary(SavedProduct saved) =>
        ProductSummary.Of(saved.Product, saved.Cookbook, saved.Pricing);
}
