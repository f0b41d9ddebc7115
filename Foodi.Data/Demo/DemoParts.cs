using Foodi.Domain.Menu;
using Foodi.Domain.Stock;

namespace Foodi.Data.Demo;

// Recipes here are in grams, millilitres or pieces, by SKU.
internal sealed record DemoSupplier(string Name, string Email, int LeadDays);

internal sealed record DemoItem(IngredientDetails Details)
{
    public DemoSupplier? Supplier { get; private init; }

    public Pack? Pack { get; private init; }

    public Source Source { get; private init; }

    public Quantity Yield { get; private init; }

    public (string Sku, decimal Amount)[] Recipe { get; private init; } = [];

    public static DemoItem Item(string sku, string name, decimal full, string unit, decimal cost) =>
        new(IngredientDetails.Of(sku, name, Unit.Of(unit), Quantity.Added(full, Unit.Of(unit)), cost));

    public DemoItem From(DemoSupplier supplier, string pack, decimal each, int count = 1) => this with
    {
        Supplier = supplier,
        Pack = new Pack(
            pack,
            count,
            Quantity.Added(each, Details.Unit),
            Details.Unit,
            Math.Round(each * count * Details.UnitCost, 2)),
    };

    public DemoItem Made(Source source, decimal yield, params (string Sku, decimal Amount)[] recipe) =>
        this with { Source = source, Yield = Quantity.Taken(yield, Details.Unit), Recipe = recipe };

    public DemoItem NeverBlocking() => this with { Details = Details with { NeverBlocks = true } };
}

internal sealed record DemoModifier(
    string Name,
    decimal Price,
    string? Group,
    params (string Sku, decimal Amount)[] Recipe);

internal sealed record DemoDish(string Category, string Name, decimal Price, params (string Sku, decimal Amount)[] Recipe)
{
    public DemoModifier[] Modifiers { get; init; } = [];

    public static List<RecipeLine> LinesOf((string Sku, decimal Amount)[] recipe, Dictionary<string, Ingredient> stock) =>
    [
        .. from line in recipe.Index()
           let ingredient = stock[line.Item.Sku]
           let unit = ingredient.Unit.Compatible.First(unit => unit.Size == 1)
           select new RecipeLine(line.Index, ingredient.Id, Quantity.Taken(line.Item.Amount, unit), unit),
    ];

    public ProductDetails Details(Dictionary<string, Ingredient> stock) => new(
        Name,
        Price,
        LinesOf(Recipe, stock),
        Category,
        Modifiers: [.. Modifiers.Select(m => new ModifierDetails(m.Name, m.Price, LinesOf(m.Recipe, stock), m.Group))]);
}
