using Foodi.Data.Orders;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock.Ledgers;

namespace Foodi.Data.Reports;

internal sealed class PlacedLine
{
    public required DateTimeOffset At { get; init; }

    public required OrderLine Line { get; init; }
}

/// <summary>The reads that the sums of a period's sales share.</summary>
internal static class PeriodSales
{
    /// <returns>Null if there are no such orders.</returns>
    public static async Task<IQueryable<PlacedLine>?> LinesOf(IQueryable<Order> orders)
    {
        // Told no range of ids, PostgreSQL reads every line ever sold to join them. Grouping keeps it from finding
        // the lowest id by walking up from the very first order.
        var ids = await orders
            .GroupBy(order => order.MerchantId)
            .Select(all => new { First = all.Min(order => order.Id), Last = all.Max(order => order.Id) })
            .SingleOrDefaultAsync();
        return ids is null ? null : orders
            .SelectMany(order => order.Lines, (order, line) => new PlacedLine { At = order.PlacedAt, Line = line })
            .Where(each => EF.Property<long>(each.Line, OrderMapping.OrderId) >= ids.First
                && EF.Property<long>(each.Line, OrderMapping.OrderId) <= ids.Last);
    }

    /// <summary>
    /// What other tills' sales cost, and what has been restated about the cost of any. The parts are packed in a column,
    /// where the database cannot sum them, and years of them do not fit in memory. So sum them as they arrive.
    /// </summary>
    public static IAsyncEnumerable<SalePart> PartsOfDaySums(ReportPeriod period) => period.Ledger
        .DaySumsOver(period.Start, period.End)
        .Where(m => m.OrderId == null && m.Kind == MovementKind.Sale)
        .Select(m => m.Parts!)
        .AsAsyncEnumerable()
        .SelectMany(parts => parts)
        .Where(part => part.At >= period.Start && part.At < period.End);
}
