using System.Globalization;
using Foodi.Data.Buying;
using Foodi.Data.Door;
using Foodi.Data.Stock;
using Foodi.Domain.Buying;
using Foodi.Domain.Counts;
using Foodi.Domain.Imports.Applying;
using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock;

namespace Foodi.Data.Imports;

internal sealed class ImportBook(
    FoodiDb db,
    DatabaseEngine engine,
    UnitOfWork work,
    IBuyingBook buying,
    ICountBook counts)
    : IImportBook
{
    private const int Chunk = 1000;

    public Merchant Merchant => buying.Merchant;

    public IStockBook Stock => buying.Stock;

    public IBuyingBook Buying => buying;

    public ICountBook Counts => counts;

    public Task<List<Ingredient>> Ingredients() => All(db.IngredientsOf(Merchant.Id));

    public Task<List<Product>> Products() => All(db.Set<Product>().Where(p => p.MerchantId == Merchant.Id));

    public Task<List<Supplier>> Suppliers() => All(db.SuppliersOf(Merchant.Id).OrderBy(s => s.Id));

    public async Task<List<RecordedDish>> SalesUnder(IEnumerable<string> references)
    {
        var orders = db.Set<Order>().Where(o => o.MerchantId == Merchant.Id);
        List<RecordedDish> recorded = [];
        foreach (var some in references.Chunk(Chunk))
        {
            recorded.AddRange(await All(orders
                .Where(o => o.Reference != null && some.Contains(o.Reference))
                .SelectMany(
                    o => o.Lines,
                    (o, line) => new RecordedDish(
                        o.Reference!,
                        true,
                        o.PlacedAt,
                        o.ClockTime,
                        line.ProductId,
                        line.Quantity))));

            var numbers = some
                .Select(reference => long.TryParse(reference, CultureInfo.InvariantCulture, out var number) ? number : 0)
                .Where(number => number > 0 && number <= Merchant.LastOrderNumber)
                .ToList();
            var own = numbers.Count == 0 ? [] : await All(orders
                .Where(o => numbers.Contains(o.Number) && o.Reference == null)
                .Select(o => new { o.Number, o.PlacedAt }));
            recorded.AddRange(
                own.Select(o => new RecordedDish(FormattableString.Invariant($"{o.Number}"), false, o.PlacedAt)));
        }

        return recorded;
    }

    public Task<DateTimeOffset?> WhenCountWasImported(string fingerprint) => db.Set<StockCount>()
        .Where(c => c.MerchantId == Merchant.Id && c.Fingerprint == fingerprint)
        .Select(c => c.ClosedAt)
        .SingleOrDefaultAsync();

    public void Add(Product product) => db.Add(product);

    public async Task Number(IReadOnlyList<object> entities)
    {
        if (!work.IsDryRun && entities.Count > 0)
        {
            db.AddRange(entities);
            await db.SaveChangesAsync();
        }
    }

    public async Task Add(IEnumerable<Order> orders)
    {
        if (await work.InsertNow(orders) >= Chunk)
        {
            await engine.RefreshStatistics(db, ["Orders", "OrderLines"]);
        }
    }

    private Task<List<T>> All<T>(IQueryable<T> query) => engine.ReadWhole(db, () => query.ToListAsync());
}
