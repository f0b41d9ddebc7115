namespace Foodi.Domain.Stock;

/// <summary>How an ingredient is bought: a case of 6 × 750 ml, at its price.</summary>
public sealed record Pack(string Name, int Count, Quantity Each, Unit Unit, decimal Price)
{
    /// <summary>What a request gives as the unit, to mean whole packs.</summary>
    internal const string AsUnit = "pack";

    internal const int MaxAtOnce = 10_000;

    internal static readonly Quantity MaxAmount = Quantity.Taken(10_000, Unit.Kilogram);

    internal Quantity Amount => Each * Count;

    /// <summary>One bottle of a case, as a pack of its own.</summary>
    internal Pack OneItem => this with { Count = 1, Price = Price / Count };

    internal decimal PriceOfOne(Unit unit) => CostOf(Quantity.Added(1, unit));

    internal string Describe() => $"{Name} of {(Count == 1 ? "" : $"{Count} × ")}{Each.Describe(Unit)}";

    // Ten bottles of twelve are typed as 0.8333 cases, which is meant as ten bottles and not as a little less.
    internal Quantity Times(decimal packs)
    {
        var items = Math.Round(packs * Count);
        return Quantity.Capped(Math.Ceiling(
            items > 0
                && Math.Abs(packs - (items / Count)) < 0.0001m ? Each.Millionths * items : Amount.Millionths * packs));
    }

    internal decimal CostOf(Quantity amount) =>
        Currency.RoundCost(Price * ((decimal)amount.Millionths / Amount.Millionths));

    internal decimal CountIn(Quantity amount) => Math.Round((decimal)amount.Millionths / Amount.Millionths, 4).Trimmed();

    /// <summary>The whole packs that cover an amount. A trace over does not take another.</summary>
    internal int Covering(Quantity amount) =>
        (int)Math.Min(
            MaxAtOnce,
            Math.Ceiling((decimal)(amount - Quantity.Trace).AtLeastZero().Millionths / Amount.Millionths));
}
