using Foodi.Data.Door;
using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock;

namespace Foodi.Data.Orders;

internal sealed class OrderBook(FoodiDb db, UnitOfWork books, IStockBook stock) : IOrderBook
{
    private readonly ReadOnce<Product> dishes =
        new(ids => CompiledReads.Of(db).Dishes(db, stock.Merchant.Id, ids).ToDictionaryAsync(dish => dish.Id).AsTask());

    public Merchant Merchant => stock.Merchant;

    public IStockBook Stock => stock;

    public Task<IReadOnlyDictionary<int, Product>> Dishes(IEnumerable<int> ids) => dishes.Find(ids);

    public Task<Order?> FindWithMovements(long id) =>
        db.Orders.Include(order => order.Movements).SingleOrDefaultAsync(o => o.MerchantId == Merchant.Id && o.Id == id);

    public void Add(Order order) => books.Add(order);
}
