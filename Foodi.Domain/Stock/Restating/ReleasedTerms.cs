namespace Foodi.Domain.Stock.Restating;

/// <summary>Reads the terms of a fact that version 0.1.0 wrote, which kept none, out of its other columns.</summary>
internal static class ReleasedTerms
{
    public static FactTerms Of(Movement fact, Valuation stock)
    {
        var before = fact.AverageBefore is > 0 and var perThousand
            ? new UnitPrice(Currency.RoundCost(perThousand * stock.Unit.Size / 1000), stock.Unit)
            : null;
        return fact switch
        {
            { Kind: MovementKind.Opening, Cost: not 0 } => new() { CostSet = PriceOf(fact.Cost, fact.Amount) },
            { AverageBefore: null } => new(),
            { Kind: MovementKind.Revaluation } => new()
            {
                CostSet = PriceOf(fact.WorthAfter, fact.BalanceAfter) ?? new(0, stock.Unit),
                AverageBefore = before,
            },
            _ => new() { Paid = fact.Cost, AverageBefore = before },
        };

        UnitPrice? PriceOf(decimal worth, Quantity amount) =>
            amount == Quantity.Zero ? null : new(stock.CostOfOne(worth, amount), stock.Unit);
    }

    /// <summary>
    /// Whether it set the balance. It does not say to what, so that is taken to be the balance it left. A count row
    /// that "explains" a variance only offsets the movement beside it.
    /// </summary>
    public static bool SetsBalance(Movement fact) => fact.Terms is null && (fact.Kind == MovementKind.Count
        ? fact.Reason is not ("Explained by a reversal" or "Explained by imported sales")
        : fact is { Kind: MovementKind.Waste, Reason: "Written off when retired" });
}
