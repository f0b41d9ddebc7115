using Foodi.Domain.Stock.Ledgers;

namespace Foodi.Data.Reports;

/// <summary>Its revenue is after discounts and without tax. What was voided counts on no day.</summary>
/// <param name="ProductId">Null for another till's item that is unmatched or ignored, whose cost is not known.</param>
internal sealed record SalesRow(int? ProductId, string Name, long Sold, decimal Revenue, decimal FoodCost)
{
    public bool IsDish => ProductId is not null;

    /// <summary>The part of a dish's revenue that was sold with no recipe, and so cost nothing that is known.</summary>
    public decimal RevenueWithoutRecipe { get; init; }

    /// <inheritdoc cref="SalesTotal.UnpricedRevenue"/>
    public decimal UnpricedRevenue { get; init; }

    /// <inheritdoc cref="SalesTotal.UnpricedCost"/>
    public decimal UnpricedCost { get; init; }

    /// <summary>The names of what those sales took that had no price.</summary>
    public IReadOnlyList<string> Unpriced { get; init; } = [];

    public SalesTotal Sum => new(Revenue, IsDish ? 0 : Revenue, FoodCost)
    {
        RevenueWithoutRecipe = RevenueWithoutRecipe,
        UnpricedRevenue = UnpricedRevenue,
        UnpricedCost = UnpricedCost,
    };

    /// <summary>Of the sales whose whole cost is known. Null if none is, for want of a match, a recipe or a price.</summary>
    public decimal? Margin => IsDish && (Sum.CoveredRevenue != 0 || (RevenueWithoutRecipe == 0 && Unpriced is []))
        ? Sum.CoveredRevenue - Sum.CoveredCost
        : null;

    public static SalesTotal Total(IReadOnlyList<SalesRow> rows) =>
        rows.Aggregate(default(SalesTotal), (total, row) => total + row.Sum);
}

/// <summary>How one ingredient's value went from its opening to its closing, to the cent.</summary>
/// <param name="Expected">What the recipes of sales and batches say.</param>
/// <param name="Missing">What counts found gone beyond that. Negative when they found more.</param>
internal sealed record UseRow(
    int IngredientId,
    string Name,
    Unit Unit,
    QuantitySum Expected,
    QuantitySum Wasted,
    QuantitySum Missing)
{
    public decimal OpeningWorth { get; init; }

    public decimal BoughtCost { get; init; }

    /// <summary>What batches of it added.</summary>
    public decimal PreppedCost { get; init; }

    public decimal ReturnedCost { get; init; }

    public decimal SoldCost { get; init; }

    /// <summary>What went into batches. It counts again, under what they made, when that is sold.</summary>
    public decimal PrepCost { get; init; }

    public decimal WastedCost { get; init; }

    public decimal MissingCost { get; init; }

    /// <summary>
    /// Positive when the stock became worth more. It takes what rounding the other figures has left over.
    /// </summary>
    public decimal RevaluedCost { get; init; }

    public decimal ClosingWorth { get; init; }

    /// <summary>False if it was at most bought, prepped or returned.</summary>
    public bool WasUsedOrRevalued { get; init; }

    public QuantitySum Actual => Expected + Wasted + Missing;

    public decimal ExpectedCost => SoldCost + PrepCost;

    public decimal ExcessCost => WastedCost + MissingCost;

    /// <summary>What a figure adds to the value. All of them together lead from the opening to the closing.</summary>
    public decimal ChangeBy(UseFigure figure) => figure switch
    {
        UseFigure.Bought => BoughtCost,
        UseFigure.Prepped => PreppedCost,
        UseFigure.Returned => -ReturnedCost,
        UseFigure.Sold => -SoldCost,
        UseFigure.IntoBatches => -PrepCost,
        UseFigure.Wasted => -WastedCost,
        UseFigure.Missing => -MissingCost,
        _ => RevaluedCost,
    };
}

/// <param name="Mostly">The ingredients, costliest first.</param>
internal sealed record WasteRow(string Reason, IReadOnlyList<string> Mostly, decimal Cost);

internal sealed record ValueRow(
    int IngredientId,
    string Name,
    Unit Unit,
    Quantity Level,
    decimal OpeningWorth,
    decimal Worth);
