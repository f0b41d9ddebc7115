namespace Foodi.Domain.Stock;

// What the stock is worth, at a moving average cost.
internal sealed partial class Ingredient
{
    /// <summary>Keeps every movement's cost within what each database can store.</summary>
    private const decimal MaxWorth = 1_000_000_000_000_000_000;

    /// <summary>The sum of its movements' costs.</summary>
    public decimal Worth { get; private set; }

    public static bool CanHold(Quantity level, decimal worth) =>
        level <= Quantity.Max && level >= -Quantity.Max && Math.Abs(worth) <= MaxWorth;

    public decimal WorthOf(Quantity amount) => Currency.RoundCost(amount.In(Unit) * UnitCost);

    private decimal CostOfOne(decimal worth, Quantity amount) =>
        Math.Min(Currency.RoundCost(worth / (amount.Millionths / (Unit.Size * 1_000_000))), Currency.MaxPrice);

    private decimal PerThousand(decimal unitCost) => Currency.RoundCost(unitCost * 1000 / Unit.Size);

    // Taking a wrong price back out of the worth is not enough: what was sold meanwhile has carried part of it off.
    // So the average is worked out again from just before the mistake, as if that had never been entered.
    private decimal AverageWithout(Movement mistake, IEnumerable<Movement> pricedSince)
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

    private void Revalue(MovementCause cause, Stamp by)
    {
        if (WorthOf(OnHand) - Worth is not 0 and var difference)
        {
            Append(Quantity.Zero, difference, cause, by);
        }
    }
}
