using Foodi.Domain.Stock;

namespace Foodi.Domain.Counts;

/// <param name="Variance">Counted less expected. Null for a line that is not used.</param>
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

    /// <summary>The costliest differences first.</summary>
    /// <param name="unusual">The ids of the ingredients whose lines look wrong.</param>
    /// <param name="restated">By ingredient, what has been added to its line's variance since it was confirmed.</param>
    internal static CountSummary Of(
        StockCount count,
        IReadOnlyDictionary<int, Ingredient> stock,
        Currency currency,
        HashSet<int> unusual,
        IReadOnlyDictionary<int, (Quantity Amount, decimal Cost)>? restated = null)
    {
        var lines = (
            from line in count.Lines
            let ingredient = stock[line.IngredientId]
            let added = restated?.GetValueOrDefault(ingredient.Id) ?? default
            let variance = line.Variance + added.Amount
            let cost = (line.VarianceCost ?? 0) + added.Cost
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
                unusual.Contains(ingredient.Id))).ToList();
        var rounded = lines.Zip(
            currency.RoundEach(lines.Select(line => line.VarianceCost)),
            (line, cost) => line with { VarianceCost = cost });
        return new CountSummary(count.Id, count.Status, count.StartedBy, count.StartedAt, [.. rounded], count.Version);
    }
}
