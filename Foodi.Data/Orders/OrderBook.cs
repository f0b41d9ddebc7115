using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;

namespace Foodi.Data.Orders;

internal sealed class OrderBook(FoodiDb db, IMenuBook menu) : IOrderBook
{
    public Merchant Merchant => menu.Merchant;

    public IMenuBook Menu => menu;

    public void Add(Order order) => db.Add(order);
}
