using Foodi.Data.Service;
using Foodi.Domain.Menu;
using Foodi.Domain.Orders;
using Foodi.Domain.Service;

namespace Foodi.Tests.Rig;

/// <summary>A restaurant's verbs for tabs and their money.</summary>
internal static class TableService
{
    extension(Restaurant restaurant)
    {
        public async Task<int> OpenTab(string name = "Table 1") =>
            (await restaurant.Get<SaveTab>().Run(restaurant.Staff, id: null, new(name))).Value.Id;

        public async Task<OrderSummary> Round(int tab, params (int Dish, int Quantity)[] lines) =>
            (await restaurant.Get<PlaceOrder>().Run(
                restaurant.Staff,
                new([.. lines.Select(line => new OrderedProduct(line.Dish, line.Quantity))], TabId: tab))).Value;

        public async Task<TabSummary> FindTab(int id) =>
            (await restaurant.Get<TabQueries>().Find(restaurant.Manager, id))!;

        public Task<Result<OrderSummary>> VoidPortions(OrderSummary order, int position, int? quantity, bool restock) =>
            restaurant.Get<VoidLine>().Run(restaurant.Manager, new(new(order.Id, restock), position, quantity));

        public Task<TakingsReport> Takings() =>
            restaurant.Get<TakingsQueries>().Of(restaurant.Manager, StockCycle.AllDays);

        public async Task<int> AddTaxedDish(string name, decimal price, decimal taxPercent)
        {
            var dish = new ProductFields(name, price, [], TaxPercent: taxPercent);
            return (await restaurant.Get<SaveProduct>().Run(restaurant.Manager, id: null, dish)).Value.Id;
        }
    }
}
