namespace Foodi.Domain.Stock;

/// <summary>How much of an ingredient there is, and what that is worth at a moving average cost.</summary>
/// <param name="UnitCost">The average cost of one <paramref name="Unit"/>.</param>
internal readonly record struct Valuation(Unit Unit, Quantity Level, decimal Worth, decimal UnitCost)
{
    /// <summary>Keeps every movement's cost within what each database can store.</summary>
    private const decimal MaxWorth = 1_000_000_000_000_000_000;

    /// <summary>The average cost of a thousand grams, millilitres or pieces, which no change of unit alters.</summary>
    public decimal PerThousand => Currency.RoundCost(UnitCost * 1000 / Unit.Size);

    /// <summary>The revaluation that would make the worth equal to the level at the average cost.</summary>
    public decimal Discrepancy => WorthOf(Level) - Worth;

    public static bool CanHold(Quantity level, decimal worth) =>
        level <= Quantity.Max && level >= -Quantity.Max && Math.Abs(worth) <= MaxWorth;

    public decimal WorthOf(Quantity amount) => Currency.RoundCost(amount.In(Unit) * UnitCost);

    // The last of it takes whatever worth rounding has left, so that an empty shelf is worth nothing.
    public decimal CostOfMoving(Quantity amount) =>
        amount != Quantity.Zero && Level + amount == Quantity.Zero ? -Worth : WorthOf(amount);

    public decimal CostOfOne(decimal worth, Quantity amount) =>
        Math.Min(Currency.RoundCost(worth / (amount.Millionths / (Unit.Size * 1_000_000))), Currency.MaxPrice);

    // Taking a wrong price back out of the worth is not enough: what was sold meanwhile has carried part of it off.
    // So the average is worked out again from just before the mistake, as if that had never been entered.
    public decimal AverageWithout(Movement mistake, IEnumerable<Movement> pricedSince)
    {
        var average = Currency.RoundCost(mistake.AverageBefore!.Value * Unit.Size / 1000);
        foreach (var priced in pricedSince)
        {
            var shelf = (priced.BalanceAfter - priced.Amount - mistake.Amount).AtLeastZero();
            average = priced.Kind == MovementKind.Revaluation
                ? CostOfOne(priced.WorthAfter, priced.BalanceAfter)
                : CostOfOne((shelf.In(Unit) * average) + priced.Cost, shelf + priced.Amount);
        }

        return average;
    }
}
