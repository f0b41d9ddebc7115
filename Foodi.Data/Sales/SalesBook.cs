using System.Numerics;
using Foodi.Data.Door;
using Foodi.Data.Orders;
using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;
using Foodi.Domain.Sales;
using Foodi.Domain.Sales.Matching;
using Foodi.Domain.Stock;

namespace Foodi.Data.Sales;

internal sealed class SalesBook(FoodiDb db, DatabaseEngine engine, UnitOfWork work, IOrderBook orders) : ISalesBook
{
    private const int Chunk = 2000;
    private const int LargePart = 1000;

    private readonly ReadOnce<TillItem> items = new(ids =>
        db.ItemsOf(work.Merchant.Id)
            .Where(item => EF.Parameter(ids).Contains(item.Id))
            .ToDictionaryAsync(item => item.Id));

    private int lastPretendedId;
    private bool hasRenewedStatistics;

    public Merchant Merchant => work.Merchant;

    public bool IsDryRun => work.IsDryRun;

    public IStockBook Stock => orders.Stock;

    public Task<List<DishName>> DishNames() => All(db.DishNamesOf(Merchant.Id));

    public Task<IReadOnlyDictionary<int, Product>> Dishes(IEnumerable<int> ids) => orders.Dishes(ids);

    public async Task<List<TillItem>> Items(string source, IEnumerable<string> keys)
    {
        List<TillItem> found = [];
        foreach (var some in keys.Chunk(Chunk))
        {
            found.AddRange(
                await All(
                    db.ItemsOf(Merchant.Id).Where(i => i.Source == source && EF.Parameter(some).Contains(i.Key))));
        }

        return found;
    }

    public Task<IReadOnlyDictionary<int, TillItem>> Items(IEnumerable<int> ids) => items.Find(ids);

    public Task<List<TillItem>> ModifiersOn(TillItem dish) =>
        All(db.ItemsOf(Merchant.Id).Where(i => i.DishItemId == dish.Id));

    public Task<List<TillItem>> ModifiersWithoutMatch(string source) =>
        All(
            db.ItemsOf(Merchant.Id)
                .Where(i => i.Source == source && i.DishItemId != null && i.Status != MatchStatus.Matched));

    public Task<List<TillItem>> ItemsSoldAs(IReadOnlyList<int> productIds) =>
        All(
            db.ItemsOf(Merchant.Id)
                .Where(i => i.DishItemId == null && EF.Parameter(productIds).Contains(i.ProductId!.Value)));

    public Task<List<TillItem>> ItemsMatchedTo(IReadOnlyList<int> modifierIds) =>
        All(db.ItemsOf(Merchant.Id).Where(i => EF.Parameter(modifierIds).Contains(i.ModifierId!.Value)));

    public Task<List<Order>> OrdersUnder(
        IReadOnlyList<string> references,
        (DateTimeOffset From, DateTimeOffset To)? within = null)
    {
        var orders = db.Set<Order>()
            .AsNoTracking()
            .Where(o => o.MerchantId == Merchant.Id && o.Reference != null && references.Contains(o.Reference));
        return All(within is var (from, to) ? orders.Where(o => o.PlacedAt >= from && o.PlacedAt <= to) : orders);
    }

    public Task<List<RecordedTotals>> TotalsUnder(IReadOnlyList<string> references) => All(db.Set<Order>()
        .Where(o => o.MerchantId == Merchant.Id && o.Reference != null && references.Contains(o.Reference))
        .Where(o => o.Source == SaleKey.File)
        .Select(o => new RecordedTotals(o.Id, o.Reference!, o.Status, o.Totals)));

    public Task<bool> HasOtherOrders((DateTimeOffset From, DateTimeOffset Until) span, string reference) =>
        OtherOrders(span.From, span.Until, reference).AnyAsync();

    public Task<List<DishSold>> OtherSales((DateTimeOffset From, DateTimeOffset Until) span, string reference) =>
        All(OtherOrders(span.From, span.Until, reference)
            .SelectMany(order => order.Lines)
            .Select(line => new DishSold(
                line.ProductId,
                line.Name,
                line.Modifiers,
                line.Measure ?? line.Quantity - line.VoidedQuantity,
                line.Revenue ?? line.UnitPrice * (line.Quantity - line.VoidedQuantity))));

    public Task<bool> HasRefunds(string source, DateTimeOffset from, DateTimeOffset until) => db.Set<Order>()
        .Where(o => o.MerchantId == Merchant.Id && o.PlacedAt >= from && o.PlacedAt < until)
        .AnyAsync(o => o.Source == source && o.VoidedAt == null && o.Lines.Any(line => line.Quantity < 0));

    public Task<DateTimeOffset?> LastImportedAt() => db.Set<Order>()
        .Where(o => o.MerchantId == Merchant.Id && o.Source == SaleKey.File)
        .MaxAsync(o => (DateTimeOffset?)o.PlacedAt);

    public Task<Order> OrderToChange(long id) => db.Set<Order>().SingleAsync(o => o.MerchantId == Merchant.Id && o.Id == id);

    public Task<List<Order>> WithNamesakeInQuestion(IReadOnlyList<long> ids) =>
        All(db.WithNamesakeInQuestion(Merchant.Id).Where(o => EF.Parameter(ids).Contains(o.Id)));

    public async Task<List<decimal>> TaxRates() => [.. (await All(db.TaxRatesOf(Merchant.Id))).Distinct().Order()];

    public Task<List<PastLine>> LinesOf(TillItem dish) => All(
        from line in db.Set<OrderLine>()
        where line.ItemId == dish.Id
        join order in db.Set<Order>() on EF.Property<long>(line, OrderMapping.OrderId) equals order.Id
        select new PastLine(
            order.Id,
            order.Number,
            order.PlacedAt,
            order.VoidedAt != null,
            line.Options,
            line.Measure ?? line.Quantity,
            line.HasOwnPrice,
            line.Revenue != null,
            line.ProductId,
            line.PortionNeeds!));

    // An item can have tens of thousands of sales waiting, which are too many to load and track.
    public async Task Reinterpret(TillItem dish, IReadOnlyList<PastLine> lines, LineMeaning meaning)
    {
        var options = lines[0].Options;
        foreach (var some in work.IsDryRun ? [] : lines.Chunk(Chunk))
        {
            var ids = Array.ConvertAll(some, line => line.OrderId);
            var stored = db.Set<OrderLine>()
                .Where(line => EF.Parameter(ids).Contains(EF.Property<long>(line, OrderMapping.OrderId)))
                .Where(line => line.ItemId == dish.Id && line.Options == options);
            await stored
                .ExecuteUpdateAsync(set => set
                    .SetProperty(line => line.ProductId, meaning.ProductId)
                    .SetProperty(line => line.Name, meaning.Name)
                    .SetProperty(line => line.Modifiers, meaning.Modifiers)
                    .SetProperty(line => line.PortionNeeds, meaning.PortionNeeds)
                    .SetProperty(
                        line => line.UnitPrice,
                        line => line.HasOwnPrice
                            || (line.ProductId != null && line.ProductId == meaning.ProductId && options == null)
                            ? line.UnitPrice
                            : meaning.MenuPrice * (line.Measure == null ? 1 : line.Measure.Value * line.Quantity)));
            if (Array.Exists(some, line => line.IsAsListed))
            {
                await TakeOutTax(stored.Where(line => line.Revenue != null), meaning.IncludedTaxPercent);
            }

            if (Array.Exists(some, line => !line.HasOwnPrice))
            {
                await db.Set<Order>()
                    .Where(order => EF.Parameter(ids).Contains(order.Id))
                    .ExecuteUpdateAsync(set =>
                        set.SetProperty(
                            order => order.Total,
                            order => order.Lines.Sum(line => line.UnitPrice * line.Quantity)));
            }
        }
    }

    public async Task Number(IReadOnlyList<object> entities)
    {
        if (!work.IsDryRun && entities.Count > 0)
        {
            db.AddRange(entities);
            await db.SaveChangesAsync();
        }

        // A dry run saves nothing, so its items get ids that no real one has.
        foreach (var entity in work.IsDryRun ? entities : [])
        {
            db.Entry(entity).Property("Id").CurrentValue = int.MaxValue - ++lastPretendedId;
        }
    }

    // PostgreSQL plans the next lookup of references by its statistics, which may still say that no order has one. So
    // they are renewed after a large file's first part, and whenever the orders double.
    public async Task Add(IReadOnlyList<Order> orders)
    {
        var (added, total) = ((ulong)await work.InsertNow(orders), (ulong)Merchant.LastOrderNumber);
        var hasDoubled = total >= 500 && added > 1 && BitOperations.Log2(total) > BitOperations.Log2(total - added);
        if (hasDoubled || (added >= LargePart && !hasRenewedStatistics))
        {
            hasRenewedStatistics = true;
            await engine.RefreshStatistics(db, hasDoubled ? ["Orders", "OrderLines"] : ["Orders"]);
        }
    }

    // Attaching it again would forget the changes that it already has.
    public void Change(Order order)
    {
        if (db.Entry(order).State == EntityState.Detached)
        {
            db.Attach(order);
        }
    }

    public Task SaveChanges() => db.SaveChangesAsync();

    private static async Task TakeOutTax(IQueryable<OrderLine> listed, decimal percent)
    {
        var withTax = 100 + percent;
        await listed.ExecuteUpdateAsync(set => set
            .SetProperty(line => line.TaxPercent, percent)
            .SetProperty(line => line.Revenue, line => line.UnitPrice * line.Quantity * 100 / withTax));
        await listed.ExecuteUpdateAsync(set =>
            set.SetProperty(line => line.Tax, line => (line.UnitPrice * line.Quantity) - line.Revenue!.Value));
    }

    private IQueryable<Order> OtherOrders(DateTimeOffset from, DateTimeOffset until, string reference) => db.Set<Order>()
        .Where(o => o.MerchantId == Merchant.Id && o.PlacedAt >= from && o.PlacedAt < until)
        .Where(o => o.VoidedAt == null && o.Reference != reference);

    private Task<List<T>> All<T>(IQueryable<T> query) => engine.ScanWithoutLocking(db, () => query.ToListAsync());
}
