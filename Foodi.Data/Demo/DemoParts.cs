using Foodi.Domain.Buying;
using Foodi.Domain.Menu;
using Foodi.Domain.Stock;

namespace Foodi.Data.Demo;

// Recipes here are in grams, millilitres or pieces, by SKU.
internal sealed record DemoSupplier(string Name, string Email, int LeadDays);

internal sealed record DemoItem(IngredientFields Fields)
{
    public DemoSupplier? Supplier { get; private init; }

    public PackFields? Pack { get; private init; }

    public Source Source { get; private init; }

    public decimal Yield { get; private init; }

    public (string Sku, decimal Amount)[] Recipe { get; private init; } = [];

    public static DemoItem Item(string sku, string name, decimal full, string unit, decimal cost) =>
        new(new IngredientFields { Sku = sku, Name = name, Quantity = full, Unit = unit, Price = cost });

    public DemoItem From(DemoSupplier supplier, string pack, decimal each, int count = 1) => this with
    {
        Supplier = supplier,
        Pack = new PackFields(each, Math.Round(each * count * Fields.Price!.Value, 2), Count: count, Name: pack),
    };

    public DemoItem Made(Source source, decimal yield, params (string Sku, decimal Amount)[] recipe) =>
        this with { Source = source, Yield = yield, Recipe = recipe };

    public DemoItem NeverBlocking() => this with { Fields = Fields with { NeverBlocks = true } };
}

internal sealed record DemoModifier(
    string Name,
    decimal Price,
    string? Group,
    params (string Sku, decimal Amount)[] Recipe);

internal sealed record DemoDish(string Category, string Name, decimal Price, params (string Sku, decimal Amount)[] Recipe)
{
    public DemoModifier[] Modifiers { get; init; } = [];

    public static List<RecipeLineFields?> LinesOf(
        (string Sku, decimal Amount)[] recipe,
        Dictionary<string, IngredientSummary> stock) =>
    [
        .. from line in recipe
           let ingredient = stock[line.Sku]
           let unit = ingredient.Unit.Compatible.First(unit => unit.Size == 1)
           select new RecipeLineFields(ingredient.Id, line.Amount, unit.Symbol),
    ];

    public ProductFields Fields(Dictionary<string, IngredientSummary> stock) => new(
        Name,
        Price,
        LinesOf(Recipe, stock),
        Category: Category,
        Modifiers: [.. Modifiers.Select(m => new ModifierFields(m.Name, m.Price, LinesOf(m.Recipe, stock), m.Group))]);
}
