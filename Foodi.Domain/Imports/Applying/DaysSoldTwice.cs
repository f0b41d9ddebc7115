using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;

namespace Foodi.Domain.Imports.Applying;

/// <summary>
/// Finds the days that a sales file leaves with both a day's totals and itemised sales. Nothing says whether the
/// totals include those.
/// </summary>
internal sealed class DaysSoldTwice(TradingCalendar calendar)
{
    public const string Note = "These days have both totals and itemised sales, which add up. If they are the same "
        + "sales, search for the day under Orders, and take its totals back";

    private const int Chunk = 1000;

    /// <summary>Which of the two the file has on each day.</summary>
    private readonly OrderedDictionary<DateOnly, (string Reference, bool HasTotals, bool HasItemised)> days = [];

    /// <summary>Adds an order of the file that counts. Orders come oldest first.</summary>
    public void Add(SaleLine first)
    {
        var day = calendar.DayOf(first.At);
        var (reference, hasTotals, hasItemised) =
            days.TryGetValue(day, out var known) ? known : (SaleLine.ReferenceOfTotals(day), false, false);
        days[day] = (reference, hasTotals || first.Reference == reference, hasItemised || first.Reference != reference);
    }

    /// <returns>The references of those days' totals, the oldest first.</returns>
    public async Task<List<string>> Find(IImportBook book)
    {
        List<string> found = [];
        foreach (var some in days.Chunk(Chunk))
        {
            var recorded = (await book.Sales.OrdersUnder([.. some.Select(day => day.Value.Reference)]))
                .Where(order => order is { Source: SaleKey.File, Status: OrderStatus.Confirmed })
                .Select(order => order.Reference)
                .ToHashSet();
            foreach (var (day, (reference, hasTotals, hasItemised)) in some)
            {
                var (from, until) = calendar.SpanOf(new Days(day, day));
                if ((hasTotals || recorded.Contains(reference))
                    && (hasItemised || await book.HasOtherOrders(from, until, reference)))
                {
                    found.Add(reference);
                }
            }
        }

        return found;
    }
}
