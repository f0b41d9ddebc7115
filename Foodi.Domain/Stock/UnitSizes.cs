namespace Foodi.Domain.Stock;

/// <summary>The units in which an amount of one ingredient can be given, and how much each of them is.</summary>
internal sealed record UnitSizes(string Name, Unit Own, Pack? Pack, Conversions Conversions)
{
    /// <summary>
    /// What a request gives as the unit, to mean one of the items in a pack, such as a bottle of a case.
    /// </summary>
    public const string Single = "single";

    /// <summary>Its own kind first, then those that its conversions reach.</summary>
    public IEnumerable<Unit> Units => Own.Compatible.Union(Unit.All.Where(unit => Conversions.Connects(unit, Own)));

    /// <summary>A case of 24 cans needs no such unit, since its items are pieces.</summary>
    public bool HasSingles => Pack is { Count: > 1 } && Pack.Each.In(Pack.Unit) != 1;

    public static bool MeansPacks(string? unit) => Means(unit, Pack.AsUnit);

    public static bool MeansSingles(string? unit) => Means(unit, Single);

    /// <returns>
    /// In the grams, millilitres or pieces that the ingredient is kept in. Null for a unit that does not convert.
    /// </returns>
    public decimal? SizeOf(string? unit) =>
        MeansPacks(unit) ? Pack?.Amount.In(Unit.Gram)
        : MeansSingles(unit) ? Pack?.Each.In(Unit.Gram)
        : Unit.Find(unit ?? "") is { } known ? Conversions.Convert(known.Size, known.Dimension, Own.Dimension)
        : null;

    /// <summary>How many of a unit an amount is. Null for a unit that does not convert.</summary>
    public decimal? NumberOf(string unit, Quantity amount) =>
        Unit.Find(unit) is { } known && known.Dimension == Own.Dimension ? amount.In(known)
        : amount.In(Unit.Gram) / SizeOf(unit) is { } number ? Math.Round(number, 4).Trimmed()
        : null;

    private static bool Means(string? unit, string word) =>
        word.Equals(unit?.Trim(), StringComparison.OrdinalIgnoreCase);
}
