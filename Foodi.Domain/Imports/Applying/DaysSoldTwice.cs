using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;

namespace Foodi.Domain.Imports.Applying;

/// <summary>
/// Finds the days that a sales file leaves with both a day's totals and itemised sales. Nothing says whether the
/// totals include those.
/// </summary>
internal static class DaysSoldTwice
{
    public const string Note = "These days have both totals and itemised sales, which add up. If they are the same "
        + "sales, search for the day under Orders, and take its totals back";

    private const int Chunk = 1000;

    /// <returns>The references of those days' totals, the oldest first.</returns>
    public static async Task<IEnumerable<string>> Among(SalesFile file, IImportBook book)
    {
        var days = file.Orders
            .Where(order => Array.Exists(order, line => line.Quantity != 0))
            .ToLookup(order => file.Calendar.DayOf(order[0].At), order => order[0].Reference);
        List<string> found = [];
        foreach (var some in days.Chunk(Chunk))
        {
            var recorded = (await book.Sales.OrdersUnder([.. some.Select(day => SaleLine.ReferenceOfTotals(day.Key))]))
                .Where(order => order.Source == SaleKey.File)
                .ToLookup(order => order.Reference);
            foreach (var day in some)
            {
                var totals = SaleLine.ReferenceOfTotals(day.Key);
                var hasTotals = recorded.Contains(totals)
                    ? recorded[totals].Any(order => order.Status == OrderStatus.Confirmed)
                    : day.Contains(totals);
                var (from, until) = file.Calendar.SpanOf(new Days(day.Key, day.Key));
                if (hasTotals && (day.Any(other => other != totals) || await book.HasOtherOrders(from, until, totals)))
                {
                    found.Add(totals);
                }
            }
        }

        return found;
    }
}
