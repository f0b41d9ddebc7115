using Foodi.Data.Stock;
using Foodi.Domain.Counts;
using Foodi.Domain.Stock;

namespace Foodi.Data.Counts;

internal sealed class CountBook(FoodiDb db, IStockBook stock) : ICountBook
{
    public IStockBook Stock => stock;

    public static async Task<IReadOnlyDictionary<int, Quantity>> MovedSince(FoodiDb db, StockCount count)
    {
        Dictionary<int, Quantity> moved = [];
        foreach (var line in count.Status == CountStatus.Open ? count.Lines : [])
        {
            moved[line.IngredientId] = await db.MovedSince(line.IngredientId, line.CountedAt, line.AfterSequence);
        }

        return moved;
    }

    public Task<StockCount?> Find(int id) =>
        db.Set<StockCount>().SingleOrDefaultAsync(c => c.MerchantId == stock.Merchant.Id && c.Id == id);

    public Task<IReadOnlyDictionary<int, Quantity>> MovedSince(StockCount count) => MovedSince(db, count);

    public void Add(StockCount count) => db.Add(count);
}
