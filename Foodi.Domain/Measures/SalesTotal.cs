namespace Foodi.Domain.Measures;

/// <summary>What some days' sales came to, and what their recipes cost.</summary>
/// <param name="UnmatchedRevenue">The part of the revenue that is of other tills' unmatched or ignored items.</param>
internal readonly record struct SalesTotal(decimal Revenue, decimal UnmatchedRevenue, decimal FoodCost)
{
    /// <summary>The part of the revenue that is of dishes that had no recipe.</summary>
    public decimal RevenueWithoutRecipe { get; init; }

    /// <summary>The part of the revenue that is of dishes which took something that had no price.</summary>
    public decimal UnpricedRevenue { get; init; }

    /// <summary>The part of the food cost that is of those dishes' other ingredients.</summary>
    public decimal UnpricedCost { get; init; }

    /// <summary>The sales whose whole cost is known. A share of all sales would be too low.</summary>
    public decimal CoveredRevenue => Revenue - UnmatchedRevenue - RevenueWithoutRecipe - UnpricedRevenue;

    /// <summary>What the <see cref="CoveredRevenue"/> cost.</summary>
    public decimal CoveredCost => FoodCost - UnpricedCost;

    /// <summary>To two decimals. Null with no sales.</summary>
    public decimal? CoveredPercent => Revenue > 0
        ? Math.Round(Math.Clamp(CoveredRevenue * 100 / Revenue, 0, 100), 2, MidpointRounding.AwayFromZero).Trimmed()
        : null;

    /// <summary>Null if the food cost covers all sales. It is rounded down, so that it never says 100%.</summary>
    public string? Coverage => CoveredPercent is { } percent && CoveredRevenue < Revenue
        ? $"{Math.Min(Math.Floor(percent), 99):0}%"
        : null;

    public static SalesTotal operator +(SalesTotal one, SalesTotal other) => new(
        one.Revenue + other.Revenue,
        one.UnmatchedRevenue + other.UnmatchedRevenue,
        one.FoodCost + other.FoodCost)
    {
        RevenueWithoutRecipe = one.RevenueWithoutRecipe + other.RevenueWithoutRecipe,
        UnpricedRevenue = one.UnpricedRevenue + other.UnpricedRevenue,
        UnpricedCost = one.UnpricedCost + other.UnpricedCost,
    };

    /// <summary>
    /// The sales that the actual cost is of. Counts find missing what the sales with no recipe have used, so as much of
    /// those is covered too as the missing stock would make at the recipes' rate. So is as much of the partly priced
    /// sales as their known cost would make.
    /// </summary>
    public decimal RevenueCoveredWith(decimal missingCost)
    {
        if (CoveredCost <= 0 || CoveredRevenue <= 0)
        {
            return UnpricedRevenue == 0 ? Revenue : 0;
        }

        var ofMissing = Math.Max(0, missingCost) * CoveredRevenue / CoveredCost;
        return (FoodCost * CoveredRevenue / CoveredCost) + Math.Min(UnmatchedRevenue + RevenueWithoutRecipe, ofMissing);
    }
}
