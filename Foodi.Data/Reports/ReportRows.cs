namespace Foodi.Data.Reports;

/// <summary>Less what was voided on those days, whenever it was sold.</summary>
public sealed record SalesRow(int ProductId, string Name, long Sold, decimal Revenue, decimal FoodCost)
{
    internal decimal Margin => Revenue - FoodCost;
}

/// <param name="Expected">What the recipes of sales and batches say.</param>
/// <param name="Missing">What counts found gone beyond that. Negative when they found more.</param>
/// <param name="PrepCost">Went into batches. A total leaves it out, since it counts again when those are sold.</param>
public sealed record UseRow(
    int IngredientId,
    string Name,
    Unit Unit,
    Quantity Expected,
    Quantity Wasted,
    Quantity Missing,
    decimal SoldCost,
    decimal PrepCost,
    decimal WastedCost,
    decimal MissingCost)
{
    internal Quantity Actual => Expected + Wasted + Missing;

    internal decimal ExpectedCost => SoldCost + PrepCost;

    internal decimal ExcessCost => WastedCost + MissingCost;
}

/// <param name="Mostly">The ingredients, costliest first.</param>
public sealed record WasteRow(string Reason, IReadOnlyList<string> Mostly, decimal Cost);

public sealed record ValueRow(
    int IngredientId,
    string Name,
    Unit Unit,
    Quantity Level,
    decimal OpeningWorth,
    decimal Worth);
