using Foodi.Domain.Orders;

namespace Foodi.Domain.Sales;

/// <summary>Holds the lines that a till now states against those that are in the books.</summary>
internal static class SaleChange
{
    /// <summary>What is no more than the rounding of a total that was shared between portions.</summary>
    private const decimal Rounding = 0.0005m;

    /// <summary>
    /// For a statement of the whole sale. An item that was there before keeps the recipe that it had.
    /// </summary>
    /// <returns>Null if they are the same.</returns>
    public static List<OutsideLine>? Whole(Order known, List<OutsideLine> stated)
    {
        var before = known.OutsideLines();
        return Figures(before).SequenceEqual(Figures(stated))
            ? null
            : stated.ConvertAll(line => AsBefore(line, before));

        static IEnumerable<(int, string?, decimal, decimal?)> Figures(List<OutsideLine> lines) => lines
            .OrderBy(line => line.Options, StringComparer.Ordinal)
            .OrderBy(line => (line.ItemId, line.Measure, line.UnitPrice))
            .Select(line => (line.ItemId, line.Options, line.Measure, line.UnitPrice));
    }

    /// <summary>
    /// For a statement of some dishes. Two files may spell one dish differently, so this goes by the dish.
    /// </summary>
    /// <param name="stated">A dish that was voided has a line with no portions.</param>
    /// <returns>Null if nothing differs.</returns>
    public static List<OutsideLine>? Partial(Order known, List<OutsideLine> stated)
    {
        var (before, hasChanged) = (known.OutsideLines(), false);
        var lines = before.ToList();
        foreach (var dish in stated.GroupBy(DishOf))
        {
            var same = before.FindAll(line => DishOf(line) == dish.Key || dish.Any(now => now.ItemId == line.ItemId));
            var sold = dish.Where(line => line.Measure != 0).ToList();
            if (same.Sum(line => line.Measure) != sold.Sum(line => line.Measure)
                || Math.Abs(TotalOf(same) - TotalOf(sold) ?? 0) > Rounding)
            {
                lines = [.. lines.Except(same), .. sold.Select(line => AsBefore(line, before))];
                hasChanged = true;
            }
        }

        return hasChanged ? lines : null;
    }

    private static (int? Id, string? Name) DishOf(OutsideLine line) =>
        line.Meaning.ProductId is { } id ? (id, null) : (null, Names.KeyOf(line.Meaning.Name));

    private static decimal? TotalOf(List<OutsideLine> lines) =>
        lines.Aggregate((decimal?)0, (sum, line) => sum + (line.UnitPrice * OutsideLine.PortionsIn(line.Measure)));

    private static OutsideLine AsBefore(OutsideLine line, List<OutsideLine> before) =>
        before.FindIndex(old => (old.ItemId, old.Options) == (line.ItemId, line.Options)) is >= 0 and var i
            ? line with
            {
                Meaning = before[i].Meaning with
                {
                    MenuPrice = before[i].UnitPrice is null ? before[i].Meaning.MenuPrice : line.Meaning.MenuPrice,
                },
            }
            : line;
}
