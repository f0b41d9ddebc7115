using System.Globalization;
using Foodi.Data.Buying;
using Foodi.Data.Door;
using Foodi.Data.Stock;
using Foodi.Domain.Buying;
using Foodi.Domain.Counts;
using Foodi.Domain.Imports;
using Foodi.Domain.Imports.Applying;
using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;
using Foodi.Domain.Sales;
using Foodi.Domain.Stock;
using Foodi.Domain.Stock.Ledgers;
using Foodi.Domain.Tills;

namespace Foodi.Data.Imports;

internal sealed class ImportBook(
    FoodiDb db,
    DatabaseEngine engine,
    UnitOfWork work,
    IBuyingBook buying,
    ICountBook counts,
    ISalesBook sales)
    : IImportBook
{
    private int lastDryRunId;

    public Merchant Merchant => buying.Merchant;

    public IStockBook Stock => buying.Stock;

    public IBuyingBook Buying => buying;

    public ICountBook Counts => counts;

    public ISalesBook Sales => sales;

    public Task<List<Ingredient>> Ingredients() => All(db.IngredientsOf(Merchant.Id));

    public Task<List<Product>> Products() => All(db.Set<Product>().Where(p => p.MerchantId == Merchant.Id));

    public Task<List<Supplier>> Suppliers() => All(db.SuppliersOf(Merchant.Id).OrderBy(s => s.Id));

    public async Task<Dictionary<string, DateTimeOffset>> OwnOrders(IEnumerable<string> references)
    {
        var numbers = references
            .Select(reference => long.TryParse(reference, CultureInfo.InvariantCulture, out var number) ? number : 0)
            .Where(number => number > 0 && number <= Merchant.LastOrderNumber)
            .ToList();
        var own = numbers is [] ? [] : await All(db.Set<Order>()
            .Where(o => o.MerchantId == Merchant.Id && numbers.Contains(o.Number) && o.Reference == null)
            .Select(o => new { o.Number, o.PlacedAt }));
        return own.ToDictionary(o => o.Number.ToString(CultureInfo.InvariantCulture), o => o.PlacedAt);
    }

    public Task<Dictionary<int, DateTimeOffset>> WhenOpened(IReadOnlyList<int> ingredientIds) => db.Set<Ingredient>()
        .Where(i => i.MerchantId == Merchant.Id && EF.Parameter(ingredientIds).Contains(i.Id))
        .Where(i => i.FirstStockedAt == Place.Beginning)
        .Select(i => new { i.Id, At = db.Set<Movement>().Where(m => m.IngredientId == i.Id).Min(m => m.At) })
        .ToDictionaryAsync(i => i.Id, i => i.At);

    public async Task<HashSet<int>> CostedByTrade() =>
    [
        .. await All(db.Set<Ingredient>()
            .Where(i => i.MerchantId == Merchant.Id)
            .Where(i => db.Set<Movement>().Any(m => m.IngredientId == i.Id && m.Kind == MovementKind.Delivery)
                || (i.Source == Source.Batch
                    && db.Set<Movement>().Any(m =>
                        m.IngredientId == i.Id && m.Kind == MovementKind.Production && (long)m.Amount > 0)))
            .Select(i => i.Id)),
    ];

    public async Task<HashSet<string>> ConnectedSources() =>
        [.. (await All(db.Set<Connection>().AsNoTracking().Where(c => c.MerchantId == Merchant.Id))).Select(c => c.Source)];

    public Task<DateTimeOffset?> WhenCountWasImported(string fingerprint) => db.Set<StockCount>()
        .Where(c => c.MerchantId == Merchant.Id && c.Fingerprint == fingerprint)
        .Select(c => c.ClosedAt)
        .SingleOrDefaultAsync();

    public void Add(Product product) => db.Add(product);

    public async Task Number(IReadOnlyList<object> entities)
    {
        if (work.IsDryRun)
        {
            foreach (var entity in entities)
            {
                db.Entry(entity).Property("Id").CurrentValue = --lastDryRunId;
            }
        }
        else if (entities.Count > 0)
        {
            db.AddRange(entities);
            await db.SaveChangesAsync();
        }
    }

    public Task<RememberedAnswers?> AnswersFor(string shape) =>
        db.Set<RememberedAnswers>().SingleOrDefaultAsync(kept => kept.MerchantId == Merchant.Id && kept.Shape == shape);

    public void Add(RememberedAnswers answers) => db.Add(answers);

    private Task<List<T>> All<T>(IQueryable<T> query) => engine.ScanWithoutLocking(db, () => query.ToListAsync());
}
