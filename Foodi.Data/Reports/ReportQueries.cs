using Foodi.Data.Stock;
using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock;

namespace Foodi.Data.Reports;

/// <summary>
/// Each report sums what the ledger kept at the time, so only imported sales change a day that is over. Money is
/// rounded down each column, which therefore adds up to the ledger's own total to the cent.
/// </summary>
internal sealed class ReportQueries(Database database) : IQuery
{
    public Task<List<SalesRow>> Sales(Caller caller, Days days, CancellationToken stop = default) =>
        Read(caller, days, Permissions.OrdersRead, async (db, merchant, start, end) =>
        {
            var orders = db.Set<Order>().Where(o => o.MerchantId == merchant.Id);
            var sold = await ByDish(orders.Where(o => o.PlacedAt >= start && o.PlacedAt < end), sign: 1, stop);
            var voided = await ByDish(orders.Where(o => o.VoidedAt >= start && o.VoidedAt < end), sign: -1, stop);
            var names = await db.Set<Product>()
                .Where(p => p.MerchantId == merchant.Id)
                .Select(p => new { p.Id, p.Name })
                .ToDictionaryAsync(p => p.Id, stop);
            var rows =
                from part in sold.Concat(voided)
                group part by part.ProductId into dish
                let row = new SalesRow(
                    dish.Key,
                    names[dish.Key].Name,
                    dish.Sum(d => d.Sold),
                    dish.Sum(d => d.Revenue),
                    dish.Sum(d => d.FoodCost))
                where row is not { Sold: 0, Revenue: 0, FoodCost: 0 }
                orderby row.Revenue descending, row.Name
                select row;
            return Rounded(rows, merchant, row => row.FoodCost, (row, cost) => row with { FoodCost = cost });
        });

    public Task<List<UseRow>> Use(Caller caller, Days days, CancellationToken stop = default) =>
        Read(caller, days, Permissions.None, async (db, merchant, start, end) =>
        {
            var stock = await db.StockOf(merchant.Id);
            List<Taken> taken =
            [
                .. await ByKind(db.MovementsOf([.. stock.Keys], start, end).Where(m => !m.IsImported), stop),
                .. await ByKind(db.ImportedOf([.. stock.Keys], start, end), stop),
            ];
            var rows = taken
                .GroupBy(total => stock[total.IngredientId], UseOf)
                .Where(row => (row.Expected, row.Wasted, row.Missing, row.ExpectedCost, row.ExcessCost) != default)
                .OrderByDescending(row => row.ExcessCost)
                .ThenBy(row => row.Name)
                .ToList();
            rows = Rounded(rows, merchant, row => row.SoldCost, (row, cost) => row with { SoldCost = cost });
            rows = Rounded(rows, merchant, row => row.PrepCost, (row, cost) => row with { PrepCost = cost });
            rows = Rounded(rows, merchant, row => row.WastedCost, (row, cost) => row with { WastedCost = cost });
            return Rounded(rows, merchant, row => row.MissingCost, (row, cost) => row with { MissingCost = cost });
        });

    public Task<List<WasteRow>> Waste(Caller caller, Days days, CancellationToken stop = default) =>
        Read(caller, days, Permissions.None, async (db, merchant, start, end) =>
        {
            var stock = await db.StockOf(merchant.Id);
            var totals = await db.MovementsOf([.. stock.Keys], start, end)
                .Where(m => m.Kind == MovementKind.Waste)
                .GroupBy(m => new { m.Reason, m.IngredientId })
                .Select(lost =>
                    new
                    {
                        lost.Key.Reason,
                        lost.Key.IngredientId,
                        Amount = lost.Sum(m => (long)m.Amount),
                        Cost = lost.Sum(m => m.Cost),
                    })
                .ToListAsync(stop);
            var rows = totals
                .Where(total => total.Amount != 0 || total.Cost != 0)
                .OrderBy(total => total.Cost)
                .GroupBy(
                    total => total.Reason ?? "No reason given",
                    (reason, lost) => new WasteRow(
                        reason,
                        [.. lost.Select(l => stock[l.IngredientId].Name).Distinct()],
                        -lost.Sum(l => l.Cost)),
                    StringComparer.OrdinalIgnoreCase)
                .OrderByDescending(row => row.Cost);
            return Rounded(rows, merchant, row => row.Cost, (row, cost) => row with { Cost = cost });
        });

    /// <summary>As the first day began and the last one ended.</summary>
    public Task<List<ValueRow>> Value(Caller caller, Days days, CancellationToken stop = default) =>
        Read(caller, days, Permissions.None, async (db, merchant, start, end) =>
        {
            var (opening, closing) = (
                await db.StandingsBefore(merchant.Id, start, stop),
                await db.StandingsBefore(merchant.Id, end, stop));
            var rows =
                from ingredient in (await db.StockOf(merchant.Id)).Values
                let before = opening.GetValueOrDefault(ingredient.Id)?.Worth ?? 0
                let after = closing.GetValueOrDefault(ingredient.Id) ?? new Standing(Quantity.Zero, 0)
                where before != 0 || after.Worth != 0 || after.Level != Quantity.Zero
                orderby after.Worth descending, ingredient.Name
                select new ValueRow(ingredient.Id, ingredient.Name, ingredient.Unit, after.Level, before, after.Worth);
            var rounded = Rounded(rows, merchant, row => row.Worth, (row, worth) => row with { Worth = worth });
            return Rounded(rounded, merchant, row => row.OpeningWorth, (row, worth) => row with { OpeningWorth = worth });
        });

    private static Task<List<Taken>> ByKind(IQueryable<Movement> movements, CancellationToken stop) => movements
        .Where(m => m.Kind != MovementKind.Production || (long)m.Amount < 0)
        .GroupBy(m => new { m.IngredientId, m.Kind })
        .Select(g => new Taken(g.Key.IngredientId, g.Key.Kind, g.Sum(m => (long)m.Amount), g.Sum(m => m.Cost)))
        .ToListAsync(stop);

    private static UseRow UseOf(Ingredient ingredient, IEnumerable<Taken> taken)
    {
        return new UseRow(
            ingredient.Id,
            ingredient.Name,
            ingredient.Unit,
            Amount(MovementKind.Sale, MovementKind.Void, MovementKind.Production),
            Amount(MovementKind.Waste),
            Amount(MovementKind.Count),
            Cost(MovementKind.Sale, MovementKind.Void),
            Cost(MovementKind.Production),
            Cost(MovementKind.Waste),
            Cost(MovementKind.Count));

        Quantity Amount(params MovementKind[] by) => new(-taken.Where(t => by.Contains(t.Kind)).Sum(t => t.Amount));

        decimal Cost(params MovementKind[] by) => -taken.Where(t => by.Contains(t.Kind)).Sum(t => t.Cost);
    }

    private static async Task<List<SalesRow>> ByDish(IQueryable<Order> orders, int sign, CancellationToken stop)
    {
        // Told no range of ids, PostgreSQL reads every line ever sold to join them. Grouping keeps it from finding
        // the lowest id by walking up from the very first order.
        var ids = await orders
            .GroupBy(order => order.MerchantId)
            .Select(all => new { First = all.Min(order => order.Id), Last = all.Max(order => order.Id) })
            .SingleOrDefaultAsync(stop);
        var dishes = ids is null ? [] : await orders
            .SelectMany(order => order.Lines)
            .Where(line => EF.Property<long>(line, "OrderId") >= ids.First
                && EF.Property<long>(line, "OrderId") <= ids.Last)
            .GroupBy(line => new { line.ProductId, line.UnitPrice })
            .Select(lines =>
                new { lines.Key, Sold = lines.Sum(line => (long)line.Quantity), Cost = lines.Sum(line => line.FoodCost) })
            .ToListAsync(stop);
        return dishes.ConvertAll(d =>
            new SalesRow(d.Key.ProductId, "", sign * d.Sold, sign * d.Sold * d.Key.UnitPrice, sign * d.Cost));
    }

    private static List<T> Rounded<T>(
        IEnumerable<T> rows,
        Merchant merchant,
        Func<T, decimal> money,
        Func<T, decimal, T> with)
    {
        var all = rows.ToList();
        return [.. all.Zip(merchant.Currency.RoundEach(all.Select(money)), with)];
    }

    private Task<List<T>> Read<T>(
        Caller caller,
        Days days,
        Permissions alsoNeeded,
        Func<FoodiDb, Merchant, DateTimeOffset, DateTimeOffset, Task<List<T>>> report) => database.Read(async db =>
    {
        var merchantId = caller.MerchantFor(Permissions.InventoryRead | alsoNeeded);
        var merchant = await db.Set<Merchant>().SingleAsync(m => m.Id == merchantId);
        var (start, end) = days.In(merchant.TimeZone);
        return await report(db, merchant, start, end);
    });

    private sealed record Taken(int IngredientId, MovementKind Kind, long Amount, decimal Cost);
}
