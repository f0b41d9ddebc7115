namespace Foodi.Domain.Stock;

/// <summary>How an ingredient is bought: a case of 6 × 750 ml, at its price.</summary>
public sealed record Pack(string Name, int Count, Quantity Each, Unit Unit, decimal Price)
{
    /// <summary>What a request gives as the unit, to mean whole packs.</summary>
    internal const string AsUnit = "pack";

    internal const int MaxAtOnce = 10_000;

    internal static readonly Quantity MaxAmount = Quantity.Taken(10_000, Unit.Kilogram);

    internal Quantity Amount => Each * Count;

    internal string Describe() => $"{Name} of {(Count == 1 ? "" : $"{Count} × ")}{Each.Describe(Unit)}";

    internal Quantity Times(decimal packs) => Quantity.Capped(Math.Ceiling(Amount.Millionths * packs));

    internal decimal CountIn(Quantity amount) => Math.Round((decimal)amount.Millionths / Amount.Millionths, 4).Trimmed();

    /// <summary>The whole packs that cover an amount. A trace over does not take another.</summary>
    internal int Covering(Quantity amount) =>
        (int)Math.Min(
            MaxAtOnce,
            Math.Ceiling((decimal)(amount - Quantity.Trace).AtLeastZero().Millionths / Amount.Millionths));
}
