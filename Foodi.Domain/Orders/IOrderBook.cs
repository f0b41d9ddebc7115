using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Orders;

internal interface IOrderBook : IMerchantBook
{
    IStockBook Stock { get; }

    /// <summary>Those of the ids that are this merchant's products, to read and not to change.</summary>
    Task<IReadOnlyDictionary<int, Product>> Dishes(IEnumerable<int> ids);

    Task<Order?> FindWithMovements(long id);

    /// <summary>Whether this order, or one placed after it, shows that the clock has been set back.</summary>
    Task<bool> HasClockJumpedSince(Order order, DateTimeOffset now);

    /// <summary>Why no order can go onto a tab, if none can.</summary>
    Task<Refusal?> ObjectionToRoundOn(int tabId);

    void Add(Order order);

    void Add(LineVoid voided);
}
