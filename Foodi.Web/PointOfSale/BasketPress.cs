using Foodi.Domain.Orders;
using Foodi.Web.Orders;

namespace Foodi.Web.PointOfSale;

/// <summary>
/// A press carries the basket and the total of the redraw that the cashier saw, which may not be the latest.
/// </summary>
public sealed class BasketPress
{
    internal BasketPress(Basket basket, decimal total, PaymentMethod? paidBy) =>
        (Basket, Total, PaidBy) = (basket, total, paidBy);

    internal Basket Basket { get; }

    internal decimal Total { get; }

    internal PaymentMethod? PaidBy { get; }
}
