using Foodi.Domain.Menu;
using Foodi.Domain.Orders;

namespace Foodi.Data.Reports;

/// <summary>
/// Sums a period's orders by dish, with the costs that only the ledger's sums of the day have. Another till's items that
/// match no dish are summed by their names.
/// </summary>
internal static class SalesByDish
{
    public static async Task<List<SalesRow>> Read(ReportPeriod period)
    {
        var (db, merchant, start, end, _, _) = period;
        var orders = db.Set<Order>().Where(o => o.MerchantId == merchant.Id);
        var placed = orders.Where(o => o.PlacedAt >= start && o.PlacedAt < end);
        var voided = orders.Where(o => o.VoidedAt >= start && o.VoidedAt < end);
        List<SalesRow> parts =
        [
            .. await Sum(placed.Where(o => o.VoidedAt == null || o.IsVoidReportedAsEntered), sign: 1),
            .. await Sum(voided.Where(o => o.IsVoidReportedAsEntered), sign: -1),
            .. await InDaySums(period),
            .. await new UnpricedSales(period).Among(placed.Where(o => o.VoidedAt == null)),
        ];
        var names = await db.Set<Product>()
            .Where(p => p.MerchantId == merchant.Id)
            .Select(p => new { p.Id, p.Name })
            .ToDictionaryAsync(p => p.Id);
        var rows =
            from part in parts
            group part by (part.ProductId, Item: Names.KeyOf(part.Name)) into dish
            let withoutRecipe = merchant.Currency.Round(dish.Sum(d => d.RevenueWithoutRecipe))
            let uncovered = merchant.Currency.Round(dish.Sum(d => d.RevenueWithoutRecipe + d.UnpricedRevenue))
            let row = new SalesRow(
                dish.Key.ProductId,
                dish.Key.ProductId is { } id ? names[id].Name : dish.Select(d => d.Name).Min(StringComparer.Ordinal)!,
                dish.Sum(d => d.Sold),
                merchant.Currency.Round(dish.Sum(d => d.Revenue)),
                dish.Sum(d => d.FoodCost))
            {
                RevenueWithoutRecipe = withoutRecipe,
                UnpricedRevenue = uncovered - withoutRecipe,
                UnpricedCost = dish.Sum(d => d.UnpricedCost),
                Unpriced = [.. dish.SelectMany(d => d.Unpriced).Distinct().Order(StringComparer.Ordinal)],
            }
            where row is not { Sold: 0, Revenue: 0, FoodCost: 0 }
            orderby row.Revenue descending, row.Name
            select row;
        return period.Rounded(rows, row => row.FoodCost, (row, cost) => row with
        {
            FoodCost = cost,
            UnpricedCost = row.UnpricedCost == 0 ? 0 : cost - merchant.Currency.Round(row.Sum.CoveredCost),
        });
    }

    private static ValueTask<List<SalesRow>> InDaySums(ReportPeriod period) => PeriodSales.PartsOfDaySums(period)
        .AggregateBy(part => part.ProductId, 0m, (sum, part) => sum - part.Cost)
        .Select(dish => new SalesRow(dish.Key, "", Sold: 0, Revenue: 0, dish.Value))
        .ToListAsync(period.Db.ReaderGone);

    private static async Task<List<SalesRow>> Sum(IQueryable<Order> orders, int sign)
    {
        var dishes = await PeriodSales.LinesOf(orders) is not { } placed ? [] : await placed
            .Select(each => each.Line)
            .GroupBy(line => new { line.ProductId, line.Name, line.UnitPrice, NeedsNothing = line.PortionNeeds == "" })
            .Select(lines => new
            {
                lines.Key,
                Sold = lines.Sum(line => (long)(line.Quantity - line.VoidedQuantity)),
                AtUnitPrice = lines.Sum(line => line.Revenue == null ? (long)(line.Quantity - line.VoidedQuantity) : 0),
                OtherRevenue = lines.Sum(line => line.Revenue),
                Cost = lines.Sum(line => line.FoodCost),
            })
            .ToListAsync();
        return dishes.ConvertAll(d =>
        {
            var (isDish, revenue) = (d.Key.ProductId is not null, (d.AtUnitPrice * d.Key.UnitPrice) + (d.OtherRevenue ?? 0));
            return new SalesRow(d.Key.ProductId, isDish ? "" : d.Key.Name, sign * d.Sold, sign * revenue, sign * d.Cost)
            {
                RevenueWithoutRecipe = isDish && d.Key.NeedsNothing ? sign * revenue : 0,
            };
        });
    }
}
