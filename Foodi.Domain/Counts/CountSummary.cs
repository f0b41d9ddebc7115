using Foodi.Domain.Stock;

namespace Foodi.Domain.Counts;

/// <param name="Variance">Counted less expected. Null for a line that a later count has overtaken.</param>
public sealed record CountLineSummary(
    int IngredientId,
    string Name,
    Unit Unit,
    Quantity Counted,
    string EnteredIn,
    Quantity? Variance,
    decimal VarianceCost,
    string CountedBy,
    DateTimeOffset CountedAt,
    bool LooksWrong);

public sealed record CountSummary(
    int Id,
    CountStatus Status,
    string StartedBy,
    DateTimeOffset StartedAt,
    IReadOnlyList<CountLineSummary> Lines,
    int Version)
{
    internal decimal VarianceCost => Lines.Sum(line => line.VarianceCost);

    /// <summary>
    /// The costliest differences first. For an open count, they are what confirming it now would change.
    /// </summary>
    /// <param name="movedSince">Null leaves an open count's variances out.</param>
    internal static CountSummary Of(
        StockCount count,
        IReadOnlyDictionary<int, Ingredient> stock,
        IReadOnlyDictionary<int, Quantity>? movedSince,
        Currency currency)
    {
        var lines = (
            from line in count.Lines
            let ingredient = stock[line.IngredientId]
            let variance = count.Status == CountStatus.Open && movedSince is not null && line.StillStands(ingredient)
                ? ingredient.VarianceOf(line.Counted, movedSince[ingredient.Id])
                : line.Variance
            let cost = line.VarianceCost ?? ingredient.WorthOf(variance ?? Quantity.Zero)
            orderby Math.Abs(cost) descending, ingredient.Name
            select new CountLineSummary(
                ingredient.Id,
                ingredient.Name,
                ingredient.Unit,
                line.Counted,
                line.EnteredIn,
                variance,
                cost,
                line.CountedBy,
                line.CountedAt,
                line.LooksWrongFor(ingredient))).ToList();
        var rounded = lines.Zip(
            currency.RoundEach(lines.Select(line => line.VarianceCost)),
            (line, cost) => line with { VarianceCost = cost });
        return new CountSummary(count.Id, count.Status, count.StartedBy, count.StartedAt, [.. rounded], count.Version);
    }
}
