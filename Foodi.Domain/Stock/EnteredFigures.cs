using Foodi.Domain.Stock.Restating;

namespace Foodi.Domain.Stock;

/// <summary>A fact's figures as they were typed or, where that is not kept, in its ingredient's own unit.</summary>
internal static class EnteredFigures
{
    /// <returns>Null for a count from version 0.1.0, which does not say what was found.</returns>
    public static TypedFigures? Of(Movement fact, Ingredient ingredient)
    {
        var (unit, terms) = (ingredient.Unit, fact.Terms ?? ReleasedTerms.Of(fact, ingredient.Valuation));
        var amount = terms.Counted ?? (fact.Amount < Quantity.Zero ? -fact.Amount : fact.Amount);
        var price = terms.CostSet?.In(unit)
            ?? (terms is { Paid: { } paid, PricedBy: null } && amount > Quantity.Zero
                ? ingredient.Valuation.CostOfOne(paid, amount)
                : null);

        // A pack may have been redefined since, and then the number of packs no longer says how much it was.
        return terms.Typed is { } typed && ingredient.Sizes.SizeOf(typed.Unit) is { } size
            && Math.Abs((typed.Quantity * size) - amount.In(Unit.Gram)) < 0.001m
            ? typed
            : ReleasedTerms.SetsBalance(fact) && fact.Kind == MovementKind.Count ? null
            : new TypedFigures(amount.In(unit), unit.Symbol, price);
    }

    /// <summary>The same price, for one of another unit.</summary>
    public static decimal? PriceIn(string? unit, TypedFigures? figures, UnitSizes sizes) =>
        figures?.Price is >= 0 and <= Currency.MaxPrice
        && figures.Price * sizes.SizeOf(unit) / sizes.SizeOf(figures.Unit) is { } price
            ? Currency.RoundCost(price)
            : null;

    /// <summary>What another amount comes to at the same price.</summary>
    public static decimal? CostOf(Quantity amount, TypedFigures? figures, UnitSizes sizes) =>
        figures?.Price * Math.Abs(amount.In(Unit.Gram)) / sizes.SizeOf(figures?.Unit) is { } cost
            ? Currency.RoundCost(cost)
            : null;
}
