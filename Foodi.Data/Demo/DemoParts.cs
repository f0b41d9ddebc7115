using Foodi.Domain.Buying;
using Foodi.Domain.Stock;

namespace Foodi.Data.Demo;

internal sealed record DemoSupplier(string Name, string Email, int LeadDays, string[]? DeliveryDays = null);

/// <param name="Skus">In shelf order, with spaces between them.</param>
internal sealed record DemoArea(string Name, string Skus);

/// <param name="Of">An ingredient's SKU, or the name of a dish.</param>
/// <param name="Unit">Grams, millilitres or pieces, if left out.</param>
internal sealed record DemoLine(string Of, decimal Amount, string? Unit = null, decimal? YieldPercent = null)
{
    public static implicit operator DemoLine((string Of, decimal Amount) line) => new(line.Of, line.Amount);
}

internal sealed record DemoItem(IngredientFields Fields)
{
    /// <summary>The preferred one first.</summary>
    public (DemoSupplier Supplier, OfferFields Fields)[] Offers { get; private init; } = [];

    public Source Source { get; private init; }

    public decimal Yield { get; private init; }

    public DemoLine[] Recipe { get; private init; } = [];

    public static DemoItem Item(string sku, string name, decimal full, string unit, decimal cost) =>
        new(new IngredientFields { Sku = sku, Name = name, Quantity = full, Unit = unit, Price = cost });

    /// <param name="price">Of the pack. What it holds at the item's cost, if left out.</param>
    public DemoItem From(DemoSupplier supplier, string pack, decimal each, int count = 1, decimal? price = null)
    {
        price ??= Math.Round(each * count * Fields.Price!.Value, 2);
        return this with { Offers = [.. Offers, (supplier, new(null, each, price, Count: count, Name: pack))] };
    }

    public DemoItem Made(Source source, decimal yield, params DemoLine[] recipe) =>
        this with { Source = source, Yield = yield, Recipe = recipe };

    public DemoItem Weighing(decimal? gramsPerPiece = null, decimal? gramsPerMl = null) =>
        this with { Fields = Fields with { GramsPerPiece = gramsPerPiece, GramsPerMl = gramsPerMl } };

    public DemoItem NeverBlocking() => this with { Fields = Fields with { NeverBlocks = true } };
}

internal sealed record DemoModifier(string Name, decimal Price, string? Group, params DemoLine[] Recipe)
{
    public decimal? Scale { get; init; }

    /// <summary>An ingredient's SKU.</summary>
    public string? Removes { get; init; }
}

internal sealed record DemoDish(string Category, string Name, decimal Price, params DemoLine[] Recipe)
{
    public DemoModifier[] Modifiers { get; init; } = [];

    /// <summary>The group from which an order must choose.</summary>
    public string? Required { get; init; }
}
