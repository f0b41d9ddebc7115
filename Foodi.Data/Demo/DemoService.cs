using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;
using Foodi.Domain.Service;
using Foodi.Domain.Stock;

namespace Foodi.Data.Demo;

/// <summary>The bistro's tax and payments, and the tables that it is serving as the demo opens.</summary>
internal sealed class DemoService(DemoApp app, DemoKitchen kitchen)
{
    public async Task SetUp()
    {
        await app.Get<EditService>()
            .Run(kitchen.Boss, new(TakesPayments: true, BillFooter: "Thank you, and see you soon."))
            .Must();
        await app.Get<TaxDishes>().Run(kitchen.Boss, new(13)).Must();
        await app.Get<TaxDishes>().Run(kitchen.Boss, new(23, "Drinks")).Must();
    }

    public async Task Serve()
    {
        var (window, four, terrace) = (await Open("Window"), await Open("Table 4"), await Open("Terrace 2"));
        await Round(window, note: null, ("Flat white", 2, null));
        await Round(four, note: null, ("Sparkling water", 2, null), ("Bruschetta", 1, "No garlic"));
        await Round(four, "Together, please", ("Carbonara", 2, null), ("Mushroom risotto", 1, "Nut allergy"));
        await Round(terrace, note: null, ("Orange juice", 1, null), ("Tiramisu", 2, null));

        var due = (await app.Get<Service.TabQueries>().Find(kitchen.Staff, window))!.Due();
        var discount = new DiscountFields("Regular guest", Amount: Math.Min(1, due));
        await app.Get<SettleTab>()
            .Run(kitchen.Boss, window, new([new("card", due - discount.Amount)], discount))
            .Must();

        async Task<int> Open(string name) =>
            (await app.Get<SaveTab>().Run(kitchen.Staff, id: null, new(name)).Must()).Id;
    }

    // A dish may have run out on the day that the demo is made, and then its round is not ordered.
    private async Task Round(int tabId, string? note, params (string Dish, int Quantity, string? Note)[] lines)
    {
        var products = lines.Select(line =>
            new OrderedProduct(kitchen.Menu.Single(dish => dish.Name == line.Dish).Id, line.Quantity, Note: line.Note));
        var placed = await app.Get<PlaceOrder>().Run(kitchen.Staff, new([.. products], Note: note, TabId: tabId));
        _ = placed.Refusal is InsufficientStock ? null : placed.Value;
    }
}
