namespace Foodi.Domain.Measures;

internal enum Dimension
{
    Mass,
    Volume,
    Count,
}

/// <summary>A unit of measure. Its size is exact, in grams, millilitres or pieces; the volumes are the US ones.</summary>
public sealed class Unit
{
    internal static readonly Unit Milligram = new("mg", Dimension.Mass, 0.001m);
    internal static readonly Unit Gram = new("g", Dimension.Mass, 1);
    internal static readonly Unit Kilogram = new("kg", Dimension.Mass, 1000);
    internal static readonly Unit Millilitre = new("ml", Dimension.Volume, 1);
    internal static readonly Unit Litre = new("l", Dimension.Volume, 1000);
    internal static readonly Unit Piece = new("pc", Dimension.Count, 1);

    private const decimal Pound = 453.59237m;
    private const decimal Gallon = 3785.411784m;

    private Unit(string symbol, Dimension dimension, decimal size, bool isMetric = true)
    {
        Symbol = symbol;
        Dimension = dimension;
        Size = size;
        IsMetric = isMetric;
    }

    internal static IReadOnlyList<Unit> All { get; } =
    [
        Milligram,
        Gram,
        Kilogram,
        new("oz", Dimension.Mass, Pound / 16, isMetric: false),
        new("lb", Dimension.Mass, Pound, isMetric: false),
        Millilitre,
        new("cl", Dimension.Volume, 10),
        Litre,
        new("tsp", Dimension.Volume, Gallon / 768, isMetric: false),
        new("tbsp", Dimension.Volume, Gallon / 256, isMetric: false),
        new("floz", Dimension.Volume, Gallon / 128, isMetric: false),
        new("cup", Dimension.Volume, Gallon / 16, isMetric: false),
        new("pt", Dimension.Volume, Gallon / 8, isMetric: false),
        new("qt", Dimension.Volume, Gallon / 4, isMetric: false),
        new("gal", Dimension.Volume, Gallon, isMetric: false),
        Piece,
    ];

    internal string Symbol { get; }

    internal Dimension Dimension { get; }

    internal decimal Size { get; }

    internal bool IsMetric { get; }

    /// <summary>The units that an amount in this one converts to, itself included.</summary>
    internal IEnumerable<Unit> Compatible => All.Where(other => other.Dimension == Dimension);

    public override string ToString() => Symbol;

    internal static Unit? Find(string symbol) =>
        All.FirstOrDefault(unit => unit.Symbol.Equals(symbol.Trim(), StringComparison.OrdinalIgnoreCase));

    internal static Unit Of(string symbol) =>
        Find(symbol) ?? throw new ArgumentException($"'{symbol}' is not a unit.", nameof(symbol));
}
