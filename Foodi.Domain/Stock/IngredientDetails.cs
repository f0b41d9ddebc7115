namespace Foodi.Domain.Stock;

/// <summary>All of an ingredient that people edit, checked and in exact amounts.</summary>
internal sealed record IngredientDetails(
    string Sku,
    string Name,
    string? Description,
    Unit Unit,
    Quantity FullLevel,
    Quantity Threshold,
    decimal? ThresholdPercent,
    decimal UnitCost,
    bool NeverBlocks = false)
{
    public const decimal DefaultThresholdPercent = 50;

    public Conversions Conversions { get; init; } = Conversions.None;

    public decimal EffectivePercent => (ThresholdPercent ?? Math.Round(Threshold.AsPercentOf(FullLevel), 2)).Trimmed();

    public static IngredientDetails Of(string sku, string name, Unit unit, Quantity fullLevel, decimal unitCost = 0) =>
        new IngredientDetails(sku, name, null, unit, fullLevel, Quantity.Zero, null, unitCost)
            .WithThresholdPercent(DefaultThresholdPercent);

    public IngredientDetails WithFullLevel(Quantity level) =>
        this with { FullLevel = level, Threshold = ThresholdPercent is { } percent ? level.Percent(percent) : Threshold };

    public IngredientDetails WithThresholdPercent(decimal percent) =>
        this with { ThresholdPercent = percent, Threshold = FullLevel.Percent(percent) };

    public IngredientDetails WithReorderLevel(Quantity level) => this with { ThresholdPercent = null, Threshold = level };

    public IngredientDetails WithUnit(Unit unit) =>
        this with { Unit = unit, UnitCost = Currency.RoundCost(UnitCost * unit.Size / Unit.Size) };
}
