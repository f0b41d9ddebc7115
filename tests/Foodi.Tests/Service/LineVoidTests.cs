using Foodi.Domain.Imports;
using Foodi.Domain.Orders;

namespace Foodi.Tests.Service;

public sealed class LineVoidTests
{
    [Theory, EveryDatabase]
    public async Task A_line_gives_back_what_it_took_whatever_the_recipe_has_become(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var steak = await kitchen.AddDish("Steak", (kitchen.Beef, 300, "g"));
        var order = (await kitchen.Order((kitchen.Burger, 3), (steak, 1))).Value;
        await kitchen.Import(ImportKind.Menu, "product,ingredient,quantity,unit\nBurger,Beef,999,g");

        await kitchen.VoidPortions(order, 0, quantity: 1, restock: true);
        var after = (await kitchen.VoidPortions(order, 0, quantity: 1, restock: false)).Value;

        Assert.Equal(
            ((19_400, 4_940, 960), 19, OrderStatus.Confirmed),
            (await kitchen.Levels(), after.Total, after.Status));
        Assert.Equal(
            [("Burger", 1, 9.5m, 2.11m), ("Steak", 1, 9.5m, 3.6m)],
            (await kitchen.Reports.Sales(kitchen.Manager, StockCycle.AllDays))
                .Select(row => (row.Name, row.Sold, row.Revenue, row.FoodCost)));
        var beef = await kitchen.UseOf(kitchen.Beef);
        Assert.Equal((450, 150), (beef.Expected.In(beef.Unit), beef.Wasted.In(beef.Unit)));

        await kitchen.Void(order, restock: true);
        Assert.Equal((19_850, 4_970, 980), await kitchen.Levels());
        await kitchen.AssertBooksAgree();
    }

    [Theory, EveryDatabase]
    public async Task A_void_after_a_count_and_a_corrected_price_leaves_the_count_and_follows_the_price(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var delivery = await kitchen.Buy(await kitchen.AddIngredient("Rice", 0), 1_000, price: 0.01m);
        var order = await kitchen.Sell(await kitchen.AddDish("Pilau", (delivery.IngredientId, 100, "g")), 3);
        kitchen.Clock.Advance(TimeSpan.FromHours(1));
        await kitchen.Count(delivery.IngredientId, 800);
        await kitchen.Correct(delivery, new() { Price = 0.02m });

        await kitchen.VoidPortions(order, 0, quantity: 1, restock: true);

        var rice = await kitchen.UseOf(delivery.IngredientId);
        Assert.Equal(
            (800, 0, 4),
            (await kitchen.Level(delivery.IngredientId), rice.Missing.In(rice.Unit), rice.SoldCost));
        Assert.Equal(4, Assert.Single(await kitchen.Reports.Sales(kitchen.Manager, StockCycle.AllDays)).FoodCost);
        await kitchen.AssertBooksAgree();
    }

    [Fact]
    public async Task No_more_is_voided_than_stands_and_the_last_portion_voids_the_order()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, till) = (await kitchen.Api(), await kitchen.Api("orders:write"));
        await kitchen.Order((kitchen.Burger, 2), (await kitchen.AddDish("Tea"), 1));

        Assert.Equal(
            ["quantity"],
            (await api.Post("orders/1/lines/0/void", new { quantity = 3, restock = true })).FaultyFields);
        Assert.Equal(["restock"], (await api.Post("orders/1/lines/0/void", "{}")).FaultyFields);
        Assert.Equal(404, (await api.Post("orders/1/lines/2/void", new { restock = true })).Status);
        Assert.Equal(200, (await till.Post("orders/1/lines/0/void", new { restock = true }, "once")).Status);
        Assert.Equal(200, (await till.Post("orders/1/lines/0/void", new { restock = true }, "once")).Status);
        Assert.Equal("already_voided", (await api.Post("orders/1/lines/0/void", new { restock = true })).Code);

        kitchen.Clock.Advance(TimeSpan.FromMinutes(6));
        Assert.Equal(403, (await till.Post("orders/1/lines/1/void", new { restock = true })).Status);
        Assert.Equal(
            "voided",
            (string?)(await api.Post("orders/1/lines/1/void", new { restock = true })).Data["status"]);
        Assert.Equal(
            ((20_000, 5_000, 1_000), 28.5m),
            (await kitchen.Levels(), (await kitchen.Takings()).Takings.Voids.Sum(each => each.Amount)));
    }
}
