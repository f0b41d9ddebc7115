using Foodi.Domain.Merchants;
using Foodi.Web.Reports;
using Foodi.Web.Stock.Dashboard;

namespace Foodi.Tests.Reports;

public sealed class UnmatchedSalesTests
{
    [Theory, EveryDatabase]
    public async Task Unmatched_and_ignored_items_are_sales_and_food_cost_says_what_it_covers(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        await SellTwentyMatchedAndThirtyNot(kitchen);
        var api = await kitchen.Api();

        var sales = (await api.Get("reports/sales")).Data;
        var week = (await api.Get("reports/food-cost")).Data["rows"]![0]!;

        Assert.Equal("50 30", $"{sales["revenue"]} {sales["unmatched_revenue"]}");
        Assert.Equal(["Burger 20"], sales["rows"]!.AsArray().Select(row => $"{row!["name"]} {row["revenue"]}"));
        Assert.Equal(
            "50 30 40 21.1",
            $"{week["revenue"]} {week["unmatched_revenue"]} {week["covered_percent"]} {week["expected_percent"]}");
    }

    [Fact]
    public async Task The_pages_and_the_export_count_them_too()
    {
        await using var kitchen = await Kitchen.Open();
        var day = await SellTwentyMatchedAndThirtyNot(kitchen);
        kitchen.NextNoon();
        await using var screen = await Screen.For(kitchen, kitchen.Manager);

        var dashboard = screen.Render<DashboardPage>();
        await dashboard.Says(".answer > strong", "$50.00");
        await dashboard.Says(".answer p", "Food cost $4.22, which is 21.1% of the 40% of sales that it covers.");

        var sales = screen.Render<SalesReport>(page => page.Add(view => view.Days, day));
        await sales.Shows(".figures dd", "$50.00", "$4.22", "21.1%", "40% of sales", "$15.78", "8");
        await sales.Shows("td strong", "Wine", "Burger", "Bag");

        var cost = screen.Render<FoodCostView>(page => page.Add(view => view.Days, day));
        await cost.Shows(".figures dd", "21.1%", "21.1%", "$0.00", "$50.00", "40% of sales");

        Assert.Equal(["Wine,4,28,,,0", "Burger,2,20,4.22,15.78,20", "Bag,2,2,,,0"], await kitchen.Exported("sales-report"));
    }

    [Theory, EveryDatabase]
    public async Task Dishes_with_no_recipe_are_not_covered_by_the_food_cost(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (day, soup) = (await SellTwentyMatchedAndThirtyNot(kitchen), await kitchen.AddDish("Soup"));
        await kitchen.Match("Wine", new(Create: true));
        var revenue = 50 + (await kitchen.Sell(soup, 1)).Total;

        var week = Assert.Single((await kitchen.Reports.FoodCost(kitchen.Manager, day)).Weeks);

        Assert.Equal((revenue, 20), (week.Revenue, week.Sales.CoveredRevenue));
        Assert.Equal((21.1m, 21.1m), (week.ExpectedPercent, week.ActualPercent));
        await using var screen = await Screen.For(kitchen, kitchen.Manager);
        var sales = screen.Render<SalesReport>(page => page.Add(view => view.Days, day));
        await sales.Shows("td > span.muted", "No recipe", "No recipe", "Not matched", "Not matched");
    }

    // A fifth of the sales have recipes, which cost 30%. Counts find gone what the others used, or part of it, or more.
    [Theory, InlineData(0, 200), InlineData(-5, 200), InlineData(90, 500), InlineData(240, 1000), InlineData(300, 1000)]
    public void What_counts_find_missing_is_put_down_to_the_sales_with_no_recipe_first(int missing, int covered)
    {
        var sales = new SalesTotal(1000, UnmatchedRevenue: 300, FoodCost: 60) { RevenueWithoutRecipe = 500 };

        Assert.Equal(covered, sales.RevenueCoveredWith(missing));
    }

    private static async Task<Days> SellTwentyMatchedAndThirtyNot(Kitchen kitchen)
    {
        var noon = kitchen.NextNoon();
        await kitchen.State("A", noon, new(2, kitchen.Burger, Total: 20), new(3, Name: "Wine", Total: 21));
        await kitchen.State("B", noon, new(1, Sku: "W1", Name: "wine", Total: 7), new(2, Name: "Bag", Total: 2));
        await kitchen.Match("Bag", new(Ignore: true));
        var day = DateOnly.FromDateTime(noon.DateTime);
        return new Days(day, day);
    }
}
