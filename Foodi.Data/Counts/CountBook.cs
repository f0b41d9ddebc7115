using Foodi.Domain.Counts;
using Foodi.Domain.Stock;

namespace Foodi.Data.Counts;

internal sealed class CountBook(FoodiDb db, IStockBook stock) : ICountBook
{
    public IStockBook Stock => stock;

    public Task<StockCount?> Find(int id) =>
        db.Set<StockCount>().SingleOrDefaultAsync(c => c.MerchantId == stock.Merchant.Id && c.Id == id);

    public void Add(StockCount count) => db.Add(count);
}
