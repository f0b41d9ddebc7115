using Foodi.Data.Menu;
using Foodi.Domain.Menu;
using Foodi.Domain.Orders;
using Foodi.Domain.Sales;
using Foodi.Domain.Sales.Matching;

namespace Foodi.Data.Sales;

internal static class SalesReads
{
    public static IQueryable<TillItem> ItemsOf(this FoodiDb db, int merchantId) =>
        db.Set<TillItem>().Where(item => item.MerchantId == merchantId);

    public static IQueryable<DishName> DishNamesOf(this FoodiDb db, int merchantId) =>
        db.DishesOf(merchantId)
            .OrderBy(dish => dish.Id)
            .Select(dish => new DishName(dish.Id, dish.Sku, dish.Name, dish.Status));

    /// <summary>All that was sold, at any till, in the seven days up to another till's latest sale.</summary>
    public static async Task<IQueryable<OrderLine>> LastWeekOfOtherTills(this FoodiDb db, int merchantId)
    {
        var orders = db.Set<Order>().Where(order => order.MerchantId == merchantId && order.VoidedAt == null);
        var last = await orders.Where(order => order.Reference != null).MaxAsync(order => (DateTimeOffset?)order.PlacedAt);
        var from = last?.AddDays(-7);
        return orders
            .Where(order => order.PlacedAt > from && order.PlacedAt <= last)
            .SelectMany(order => order.Lines)
            .Where(line => line.Quantity > 0);
    }

    /// <summary>That of each dish on the menu.</summary>
    public static IQueryable<decimal> TaxRatesOf(this FoodiDb db, int merchantId) =>
        db.DishesOf(merchantId).Where(dish => dish.Status == ProductStatus.Active).Select(dish => dish.TaxPercent);

    public static IQueryable<Order> WithNamesakeInQuestion(this FoodiDb db, int merchantId) => db.Set<Order>()
        .Where(o => o.MerchantId == merchantId && o.Namesake == NamesakeMeaning.InQuestion);
}
