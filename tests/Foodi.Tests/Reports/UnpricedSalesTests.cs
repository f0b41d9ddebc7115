using Foodi.Domain.Imports;
using Foodi.Domain.Sales;
using Foodi.Web.Reports;

namespace Foodi.Tests.Reports;

/// <summary>Some dishes take an ingredient that has no price. A burger costs 2.11, and is sold for 10.</summary>
public sealed class UnpricedSalesTests
{
    [Theory, EveryDatabase]
    public async Task A_dish_whose_cost_is_unknown_or_partly_so_is_not_covered(Db db)
    {
        await using var kitchen = await Open(db);
        await kitchen.State("A", kitchen.NextNoon(), One("Burger"), One("Stew"), One("Rice bowl"), One("Bread"));
        var api = await kitchen.Api();

        var rows = (await api.Get("reports/sales")).Data["rows"]!.AsArray();

        Assert.Equal("25 21.1 21.1", await Shares(kitchen));
        Assert.Equal(
            ["Bread 0 0 ", "Burger 10 2.11 7.89", "Rice bowl 0 0 ", "Stew 0 1.2 "],
            rows.Select(row => $"{row!["name"]} {row["covered_revenue"]} {row["food_cost"]} {row["covered_margin"]}"));
        Assert.Equal(
            ["Bread,1,10,0,,0", "Burger,1,10,2.11,7.89,10", "Rice bowl,1,10,0,,0", "Stew,1,10,1.2,,0"],
            await kitchen.Exported("sales-report"));
        Assert.Equal(
            ["Bread false", "Burger true", "Rice bowl false", "Stew false"],
            (await api.Get("products")).Data.AsArray().Select(dish => $"{dish!["name"]} {dish["is_costed"]}").Order());
    }

    [Theory, EveryDatabase]
    public async Task What_was_sold_before_the_first_price_stays_uncovered_until_that_price_is_dated_earlier(Db db)
    {
        await using var kitchen = await Open(db);
        var before = kitchen.NextNoon();
        await kitchen.State("A", before, One("Stew"));
        await Deliver(kitchen, at: kitchen.NextNoon());
        await kitchen.State("B", kitchen.NextNoon(), One("Stew"));

        Assert.Equal((10, 10 - 1.4m), await Stew(kitchen));

        await Deliver(kitchen, at: before.AddMinutes(-1));
        Assert.Equal((20, 20 - 2.8m), await Stew(kitchen));
    }

    [Fact]
    public async Task What_has_been_delivered_for_nothing_is_free_and_not_unpriced()
    {
        await using var kitchen = await Open(Db.Sqlite);
        await Deliver(kitchen, at: kitchen.NextNoon(), price: 0);

        await kitchen.State("A", kitchen.NextNoon(), One("Stew"));

        Assert.Equal((10, 10 - 1.2m), await Stew(kitchen));
    }

    [Fact]
    public async Task Waste_is_put_down_to_partly_priced_sales_by_their_known_cost()
    {
        await using var kitchen = await Open(Db.Sqlite);
        await kitchen.State("A", kitchen.NextNoon(), One("Burger"), One("Stew"));

        var waste = new { kind = "waste", quantity = 100, unit = "g" };
        await (await kitchen.Api()).Post($"inventory-items/{kitchen.Beef}/movements", waste);

        // Of the 1.20 that was wasted, 2.11 in 3.31 goes with the burger.
        Assert.Equal("50 21.1 28.75", await Shares(kitchen));
    }

    [Fact]
    public async Task At_the_own_till_only_the_portions_with_an_unpriced_modifier_are_uncovered()
    {
        await using var kitchen = await Open(Db.Sqlite);
        await kitchen.Import(ImportKind.Menu, "product,modifier,modifier_price,ingredient,quantity,unit\nBurger,Rice,0,Rice,50,g");
        var (api, rice) = (await kitchen.Api(), (await kitchen.Dish(kitchen.Burger)).Modifiers[0].Id);

        await kitchen.Sell(kitchen.Burger, 3);
        var withRice = new { product_id = kitchen.Burger, quantity = 1, modifier_ids = new[] { rice } };
        await api.Post("orders", new { products = new[] { withRice } });

        Assert.Equal("75 22.21 22.21", await Shares(kitchen));
    }

    [Fact]
    public async Task A_batch_that_was_made_of_something_with_no_price_is_not_costed_either()
    {
        await using var kitchen = await Open(Db.Sqlite);
        _ = (await kitchen.Import(ImportKind.Ingredients, "Sku,Name,Unit,Quantity,Price\nPILAU,Pilau,kg,5,1")).Value;
        _ = (await kitchen.Import(ImportKind.Menu, """
            product_sku,product,price,sub_recipe,sub_recipe_yield,ingredient,quantity,unit
            PILAU,Pilau,,batch,1,Rice,1,kg
            ,Plate,10,,,Pilau,100,g
            """)).Value;

        await kitchen.State("A", kitchen.NextNoon(), One("Burger"), One("Plate"));

        Assert.Equal("50 21.1 21.1", await Shares(kitchen));
    }

    [Fact]
    public async Task The_report_says_what_it_covers_and_which_ingredients_have_no_price()
    {
        await using var kitchen = await Open(Db.Sqlite);
        await kitchen.State("A", kitchen.NextNoon(), One("Burger"), One("Stew"));
        await using var screen = await Screen.For(kitchen, kitchen.Manager);

        var sales = screen.Render<SalesReport>(page => page.Add(view => view.Days, StockCycle.AllDays));

        await sales.Shows(".figures dd", "$20.00", "$2.11", "21.1%", "50% of sales", "$7.89", "2");
        await sales.Shows("td > span.muted", "No price for Rice");
    }

    private static SaleLineFields One(string dish) => new(1, Name: dish, Total: 10);

    private static async Task<Kitchen> Open(Db db)
    {
        var kitchen = await Kitchen.Open(db);
        _ = (await kitchen.Import(ImportKind.Ingredients, "Name,Unit,Quantity\nRice,kg,10")).Value;
        _ = (await kitchen.Import(ImportKind.Menu, """
            product,price,ingredient,quantity,unit
            Stew,10,Beef,100,g
            Stew,10,Rice,100,g
            Rice bowl,10,Rice,100,g
            Bread,10,,,
            """)).Value;
        return kitchen;
    }

    private static async Task Deliver(Kitchen kitchen, DateTimeOffset at, decimal price = 2)
    {
        var delivery = new { kind = "delivery", quantity = 1, unit = "kg", price, happened_at = at };
        var answer = await (await kitchen.Api()).Post("inventory-items/4/movements", delivery);
        Assert.True(answer.Status == 201, answer.Text);
    }

    private static async Task<(decimal Covered, decimal Margin)> Stew(Kitchen kitchen)
    {
        var row = (await (await kitchen.Api()).Get("reports/sales")).Data["rows"]![0]!;
        return ((decimal)row["covered_revenue"]!, (decimal)row["covered_margin"]!);
    }

    private static async Task<string> Shares(Kitchen kitchen)
    {
        var week = (await (await kitchen.Api()).Get("reports/food-cost")).Data["rows"]!.AsArray()[^1]!;
        return $"{week["covered_percent"]} {week["expected_percent"]} {week["actual_percent"]}";
    }
}
