namespace Foodi.Data.Reports;

/// <summary>Less what was voided on those days, whenever it was sold.</summary>
internal sealed record SalesRow(int ProductId, string Name, long Sold, decimal Revenue, decimal FoodCost)
{
    public decimal Margin => Revenue - FoodCost;
}

/// <param name="Expected">What the recipes of sales and batches say.</param>
/// <param name="Missing">What counts found gone beyond that. Negative when they found more.</param>
/// <param name="PrepCost">Went into batches. A total leaves it out, since it counts again when those are sold.</param>
internal sealed record UseRow(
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
    public Quantity Actual => Expected + Wasted + Missing;

    public decimal ExpectedCost => SoldCost + PrepCost;

    public decimal ExcessCost => WastedCost + MissingCost;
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
