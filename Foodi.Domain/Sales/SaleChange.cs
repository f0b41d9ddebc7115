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

        // What brings a cancelled order back says all that it now has.
        var lines = known.Status == OrderStatus.Voided
            ? before.FindAll(line => stated.Exists(now => IsSameDish(line, now)))
            : [.. before];
        foreach (var dish in stated.GroupBy(DishOf))
        {
            var same = before.FindAll(line => dish.Any(now => IsSameDish(line, now)));
            List<OutsideLine> sold = [.. dish.Where(line => line.Measure != 0).Select(line => AsBefore(line, before))];
            if (Amended(same, sold) is { } amended)
            {
                lines = [.. lines.Except(same), .. amended];
                hasChanged = true;
            }
        }

        return hasChanged ? lines : null;
    }

    // A file that has no totals or no modifiers says nothing of them, so those of the same portions stay.
    private static List<OutsideLine>? Amended(List<OutsideLine> before, List<OutsideLine> now)
    {
        if (before.Sum(line => line.Measure) != now.Sum(line => line.Measure))
        {
            return now;
        }

        var isRepriced = HasPrices(now) && Math.Abs(RevenueOf(before) - RevenueOf(now)) > Rounding;
        var isRechosen = HasModifiers(now) && !ByOptions(before).SequenceEqual(ByOptions(now));
        return !isRepriced && !isRechosen ? null
            : HasModifiers(before) && !HasModifiers(now) ? AtPricesOf(now, before)
            : HasPrices(before) && !HasPrices(now) ? AtPricesOf(before, now)
            : now;

        static bool HasPrices(List<OutsideLine> lines) => lines.TrueForAll(line => line.UnitPrice is not null);
        static bool HasModifiers(List<OutsideLine> lines) => lines.Exists(line => line.Options is not null);
    }

    /// <summary>Shares the total of some lines between the portions of others.</summary>
    private static List<OutsideLine> AtPricesOf(List<OutsideLine> priced, List<OutsideLine> lines)
    {
        var total = priced.Sum(line => line.UnitPrice!.Value * OutsideLine.PortionsIn(line.Measure));
        var portions = lines.Sum(line => OutsideLine.PortionsIn(line.Measure));
        return portions == 0 ? lines : lines.ConvertAll(line => line with
        {
            UnitPrice = Currency.RoundCost(total / portions),
            IsAsListed = priced[0].IsAsListed,
            Meaning = line.Meaning with { IncludedTaxPercent = priced[0].Meaning.IncludedTaxPercent },
        });
    }

    private static IEnumerable<KeyValuePair<string, decimal>> ByOptions(List<OutsideLine> lines) => lines
        .AggregateBy(line => line.Options ?? "", 0m, (sum, line) => sum + line.Measure)
        .OrderBy(each => each.Key, StringComparer.Ordinal);

    private static bool IsSameDish(OutsideLine one, OutsideLine other) =>
        DishOf(one) == DishOf(other) || one.ItemId == other.ItemId;

    private static (int? Id, string? Name) DishOf(OutsideLine line) =>
        line.Meaning.ProductId is { } id ? (id, null) : (null, Names.KeyOf(line.Meaning.Name));

    private static decimal RevenueOf(List<OutsideLine> lines) =>
        lines.Sum(line => line.Revenue ?? line.Meaning.MenuPrice * line.Measure);

    private static OutsideLine AsBefore(OutsideLine line, List<OutsideLine> before) =>
        before.FindIndex(old => (old.ItemId, old.Options) == (line.ItemId, line.Options)) is >= 0 and var i
            ? line with
            {
                Meaning = before[i].Meaning with
                {
                    MenuPrice = before[i].UnitPrice is null ? before[i].Meaning.MenuPrice : line.Meaning.MenuPrice,
                    IncludedTaxPercent = (before[i].IsAsListed ? before[i] : line).Meaning.IncludedTaxPercent,
                },
            }
            : line;
}
