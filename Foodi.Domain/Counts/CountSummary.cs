using System.Text.Json.Serialization;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Counts;

/// <param name="Variance">Counted less expected. Null for a line that is not used, or has been struck out.</param>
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
    bool LooksWrong)
{
    [JsonInclude] internal string Sku { get; init; } = "";

    /// <summary>One for each area in which it was counted, or a single one for the whole restaurant.</summary>
    [JsonInclude] internal IReadOnlyList<ShelfCount> Shelves { get; init; } = [];

    /// <summary>Where it is kept and was not counted, because of which the line is not used.</summary>
    [JsonInclude] internal IReadOnlyList<AreaName> UncountedAreas { get; init; } = [];

    internal static CountLineSummary Of(CountLine line, Ingredient ingredient, bool looksWrong) => new(
        ingredient.Id,
        ingredient.Name,
        ingredient.Unit,
        line.Counted,
        line.EnteredIn,
        Variance: null,
        VarianceCost: 0,
        line.CountedBy,
        line.CountedAt,
        looksWrong)
    {
        Sku = ingredient.Sku,
        Shelves = line.Shelves(),
        UncountedAreas = line.UncountedAreas,
    };
}

public sealed record CountSummary(
    int Id,
    CountStatus Status,
    string StartedBy,
    DateTimeOffset StartedAt,
    IReadOnlyList<CountLineSummary> Lines,
    int Version)
{
    private static readonly (Quantity Amount, decimal Cost)? Nothing = (Quantity.Zero, 0);

    [JsonInclude] internal IReadOnlyList<AreaName> UncountedAreas { get; init; } = [];

    internal decimal VarianceCost => Lines.Sum(line => line.VarianceCost);

    /// <summary>The costliest differences first.</summary>
    /// <param name="unusual">The ids of the ingredients whose lines look wrong.</param>
    /// <param name="restated">
    /// By ingredient, what has been added to its line's variance since it was confirmed, or null if the line has been
    /// struck out.
    /// </param>
    internal static CountSummary Of(
        StockCount count,
        IReadOnlyDictionary<int, Ingredient> stock,
        Currency currency,
        HashSet<int> unusual,
        IReadOnlyDictionary<int, (Quantity Amount, decimal Cost)?>? restated = null)
    {
        var lines = (
            from line in count.Lines
            let ingredient = stock[line.IngredientId]
            let added = restated is null ? Nothing : restated.GetValueOrDefault(ingredient.Id, Nothing)
            let variance = line.Variance + added?.Amount
            let cost = line.VarianceCost + added?.Cost ?? 0
            orderby Math.Abs(cost) descending, ingredient.Name
            select CountLineSummary.Of(line, ingredient, unusual.Contains(ingredient.Id)) with
            {
                Variance = variance,
                VarianceCost = cost,
            }).ToList();
        var rounded = lines.Zip(
            currency.RoundEach(lines.Select(line => line.VarianceCost)),
            (line, cost) => line with { VarianceCost = cost });
        return new CountSummary(count.Id, count.Status, count.StartedBy, count.StartedAt, [.. rounded], count.Version)
        {
            UncountedAreas = count.UncountedAreas,
        };
    }
}
