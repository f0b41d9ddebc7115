using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;

namespace Foodi.Domain.Orders;

internal interface IOrderBook : IMerchantBook
{
    IMenuBook Menu { get; }

    Task<Order?> FindWithMovements(long id);

    void Add(Order order);
}
