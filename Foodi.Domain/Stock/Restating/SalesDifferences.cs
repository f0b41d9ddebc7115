using Foodi.Domain.Merchants;

namespace Foodi.Domain.Stock.Restating;

/// <summary>
/// Sums the change in the cost of sales into one movement a day. Its parts go by dish and quarter of an hour, so that
/// reports stay exact even if the restaurant later changes when its days start.
/// </summary>
internal sealed class SalesDifferences(LedgerWindow window)
{
    private const string DishesUnknown = "The cost of orders from before version 0.2";

    private readonly Dictionary<(DateTimeOffset Quarter, int ProductId), decimal> differences =
        window.RestatedSales.ToDictionary(restated => restated.Key, restated => -restated.Value);

    public static List<NewMovement> Imported(IReadOnlyList<SalePart> sales, decimal[] costs, TradingCalendar calendar) =>
    [
        .. SumByDay(
            sales.Select((sale, i) => sale with { Cost = costs[i] }),
            new MovementCause(MovementKind.Sale, "Imported") { IsImported = true },
            calendar),
    ];

    public void Compare(RecordedSale sale, decimal cost)
    {
        if (cost == sale.Cost)
        {
            return;
        }

        if (sale.Parts is not [_, _, ..] parts)
        {
            Add(sale.Fact.At, sale.Parts?[0].ProductId ?? sale.ProductId, cost - sale.Cost);
            return;
        }

        var (before, after) = (SalePart.Share(sale.Cost, parts), SalePart.Share(cost, parts));
        for (var i = 0; i < parts.Count; i++)
        {
            Add(sale.Fact.At, parts[i].ProductId, after[i] - before[i]);
        }
    }

    /// <summary>Takes out the differences from before a moment.</summary>
    /// <returns>Their sum.</returns>
    public decimal TakeBefore(DateTimeOffset moment)
    {
        var sum = 0m;
        foreach (var (key, difference) in differences.Where(each => each.Key.Quarter < moment).ToList())
        {
            sum += difference;
            differences.Remove(key);
        }

        return sum;
    }

    // With no dish to charge it to, the sales report could not follow a change, so that one is a revaluation.
    public IEnumerable<NewMovement> ByDay(TradingCalendar calendar)
    {
        var parts = differences
            .Where(each => each.Value != 0)
            .Select(each => new SalePart(each.Key.ProductId, Quantity.Zero, each.Key.Quarter, each.Value))
            .ToLookup(part => part.ProductId == 0);
        return SumByDay(parts[false], new(MovementKind.Sale) { IsRestatement = true }, calendar)
            .Concat(SumByDay(parts[true], new(MovementKind.Revaluation, DishesUnknown) { IsRestatement = true }, calendar));
    }

    private static IEnumerable<NewMovement> SumByDay(
        IEnumerable<SalePart> parts,
        MovementCause cause,
        TradingCalendar calendar)
    {
        List<SalePart> day = [];
        var endOfDay = DateTimeOffset.MinValue;
        foreach (var part in parts.OrderBy(part => part.At))
        {
            if (part.At >= endOfDay)
            {
                if (day.Count > 0)
                {
                    yield return Sum(day, cause);
                }

                day.Clear();
                endOfDay = calendar.StartOf(calendar.DayOf(part.At!.Value).AddDays(1));
            }

            day.Add(part);
        }

        if (day.Count > 0)
        {
            yield return Sum(day, cause);
        }
    }

    private static NewMovement Sum(List<SalePart> parts, MovementCause cause) => new(
        new Quantity(parts.Sum(part => part.Amount.Millionths)),
        parts.Sum(part => part.Cost),
        cause with { HappenedAt = parts[^1].At, Parts = parts.ToArray() });

    private void Add(DateTimeOffset at, int productId, decimal difference)
    {
        var key = (TradingCalendar.QuarterOf(at), productId);
        differences[key] = differences.GetValueOrDefault(key) + difference;
    }
}
