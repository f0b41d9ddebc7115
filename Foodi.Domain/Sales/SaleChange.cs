using Foodi.Domain.Orders;
using Foodi.Domain.Sales.Matching;

namespace Foodi.Domain.Sales;

/// <summary>A dish on the menu or, for an item that matches none, its name.</summary>
internal readonly record struct DishKey(int? ProductId, string? Name)
{
    public static DishKey Of(int? productId, string name) => new(productId, productId is null ? Names.KeyOf(name) : null);
}

/// <summary>Holds the lines that a till now states against those that are in the books.</summary>
internal sealed class SaleChange(Func<int, TillItem> itemOf)
{
    /// <summary>What is no more than the rounding of a total that was shared between portions.</summary>
    private const decimal Rounding = 0.0005m;

    /// <summary>Whether fewer of some dish are sold afterwards. Items that match no dish count as one.</summary>
    public static bool Lowers(List<OutsideLine> before, List<OutsideLine> after) => before
        .Where(line => line.Measure > 0)
        .GroupBy(line => line.Meaning.ProductId)
        .Any(dish => dish.Sum(line => line.Measure)
            > after.Where(line => line.Measure > 0 && line.Meaning.ProductId == dish.Key).Sum(line => line.Measure));

    /// <summary>
    /// For a statement of the whole sale. An item that was there before keeps the recipe that it had.
    /// </summary>
    /// <returns>Null if they are the same.</returns>
    public List<OutsideLine>? Whole(List<OutsideLine> before, List<OutsideLine> stated)
    {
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
    /// <param name="restated">Picks which lines of a dish are stated again, given how much is. Null if in doubt.</param>
    public (SaleOutcome Outcome, List<OutsideLine> Lines) Partial(
        List<OutsideLine> before,
        bool wasCancelled,
        List<OutsideLine> stated,
        Func<List<OutsideLine>, decimal, List<OutsideLine>?> restated)
    {
        // What brings a cancelled order back says all that it now has.
        List<OutsideLine> kept = wasCancelled ? [] : [.. before], added = [];
        var outcome = SaleOutcome.Unchanged;
        foreach (var dish in stated.GroupBy(DishOf))
        {
            // A refund alone says nothing of what was sold.
            var isRefund = dish.All(line => line.Measure < 0);
            var recorded = before.FindAll(line => (line.Measure < 0 || !isRefund) && dish.Any(now => IsSameDish(line, now)));
            if (restated(recorded, dish.Sum(line => line.Measure)) is not { } same)
            {
                return (SaleOutcome.InDoubt, before);
            }

            List<OutsideLine> sold = [.. dish.Where(line => line.Measure != 0).Select(line => AsBefore(line, before))];
            var amended = Amended(same, sold);
            if (amended is not null || wasCancelled)
            {
                kept.RemoveAll(same.Contains);
                added.AddRange(amended ?? same);
            }

            outcome = amended is null ? outcome : SaleOutcome.Changed;
        }

        return (outcome, [.. kept, .. added]);
    }

    // A file that has no totals or no modifiers says nothing of them, so those of the same portions stay.
    private List<OutsideLine>? Amended(List<OutsideLine> before, List<OutsideLine> now)
    {
        if (before.Sum(line => line.Measure) != now.Sum(line => line.Measure))
        {
            return now;
        }

        var isRepriced = HasPrices(now) && Math.Abs(RevenueOf(before) - RevenueOf(now)) > Rounding;
        var isRechosen = HasModifiers(now) && !ByChoices(before).SequenceEqual(ByChoices(now));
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

    private IEnumerable<KeyValuePair<string, decimal>> ByChoices(List<OutsideLine> lines) => lines
        .AggregateBy(ChoicesOn, 0m, (sum, line) => sum + line.Measure)
        .OrderBy(each => each.Key, StringComparer.Ordinal);

    // "Pizza (Large)" and "Pizza" with the modifier Large are the same choice, although they are other items.
    private string ChoicesOn(OutsideLine line) => string.Join(
        '\n',
        StoredLists.ReadOptions(line.Options).Select(itemOf).Where(item => item.ModifierId is null)
            .Select(item => Names.KeyOf(item.Name))
            .Concat((line.Meaning.Modifiers ?? []).Select(modifier => FormattableString.Invariant($"#{modifier.Id}")))
            .Order(StringComparer.Ordinal));

    private static bool IsSameDish(OutsideLine one, OutsideLine other) =>
        DishOf(one) == DishOf(other) || one.ItemId == other.ItemId;

    private static DishKey DishOf(OutsideLine line) => DishKey.Of(line.Meaning.ProductId, line.Meaning.Name);

    private static decimal RevenueOf(List<OutsideLine> lines) =>
        lines.Sum(line => line.Revenue ?? line.Meaning.MenuPrice * line.Measure);

    private OutsideLine AsBefore(OutsideLine line, List<OutsideLine> before)
    {
        if (before.FindIndex(old => (old.ItemId, old.Options) == (line.ItemId, line.Options)) is >= 0 and var i)
        {
            return line with
            {
                Meaning = before[i].Meaning with
                {
                    MenuPrice = before[i].UnitPrice is null ? before[i].Meaning.MenuPrice : line.Meaning.MenuPrice,
                    IncludedTaxPercent = (before[i].IsAsListed ? before[i] : line).Meaning.IncludedTaxPercent,
                },
            };
        }

        // Another source has items of its own for the same dish.
        var alike = before.FindIndex(old =>
            old.Meaning.PortionNeeds != "" && DishOf(old) == DishOf(line) && ChoicesOn(old) == ChoicesOn(line));
        return alike < 0
            ? line
            : line with { Meaning = line.Meaning with { PortionNeeds = before[alike].Meaning.PortionNeeds } };
    }
}
