using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;

namespace Foodi.Data.Orders;

internal sealed class OrderBook(FoodiDb db, IMenuBook menu) : IOrderBook
{
    public Merchant Merchant => menu.Merchant;

    public IMenuBook Menu => menu;

    public Task<Order?> FindWithMovements(long id) =>
        db.Orders.Include(order => order.Movements).SingleOrDefaultAsync(o => o.MerchantId == Merchant.Id && o.Id == id);

    public void Add(Order order) => db.Add(order);
}
