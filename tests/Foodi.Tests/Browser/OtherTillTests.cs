using System.Text;
using Foodi.Domain.Imports;
using Foodi.Domain.Sales;
using Foodi.Tests.Tills;
using Microsoft.Playwright;
using static Foodi.Tests.Rig.VendorSales;

namespace Foodi.Tests.Browser;

public sealed class OtherTillTests
{
    [Fact]
    public async Task An_owner_connects_a_till_matches_two_items_and_sees_stock_fall_and_the_alert_go_out()
    {
        await using var till = await ConnectedKitchen.Open(provider: null);
        var kitchen = till.Kitchen;
        await kitchen.AddDish("Onion rings", (kitchen.Onion, 100, "g"));
        till.Vendor.Locations.Add("Harbour");
        till.Vendor.Order("A", till.Ago(25), $"{SquareLine("Hamburger", "10")}, {SquareLine("Burger", "5")}");
        till.Vendor.Order("B", till.Ago(2), $"{SquareLine("Side No. 4", "3")}, {SquareLine("Bag", "2")}");
        await using var owner = await Tab.SignIn(kitchen, "/settings/tills");
        await using var dashboard = await Tab.SignIn(kitchen, "/stock", width: 390);

        await owner.Press("Connect a till");
        await owner.Fill("Access token", "mistyped");
        await owner.Press("Connect");
        await owner.Sees("Square does not accept the token");
        await owner.Fill("Access token", TillStandIn.Token);
        await owner.Choose("Take its sales from", "7 days ago");
        await owner.Press("Connect");
        await Assertions.Expect(owner.Field("Location")).ToBeVisibleAsync();
        await owner.Check("tills-connect");
        await owner.Choose("Location", "High Street");
        await owner.Finish("Connect");
        await owner.Sees("2 sales since");
        await owner.Sees("The last poll succeeded");
        Assert.DoesNotContain(
            TillStandIn.Token,
            await owner.Page.EvaluateAsync<string>(
                "document.body.innerHTML + JSON.stringify([localStorage, sessionStorage])"));
        await owner.Check("tills-connected");

        await dashboard.Sees("75% of the last week's sales match no dish");
        await owner.Follow("Match 3 items");
        await owner.Press("It is Burger");
        await Row("Bag").GetByText("Ignore").ClickAsync();
        await Row("Side No. 4").GetByText("Choose").ClickAsync();
        await owner.Choose("Dish", "Onion rings");
        await owner.Check("tills-match");
        await owner.Finish("Match");
        await owner.Sees("Nothing to match");

        await dashboard.Sees("400 g");
        await Assertions.Expect(dashboard.Page.Locator(".till-notices")).ToBeHiddenAsync();
        Assert.Contains("Onion: 400 g left", Assert.Single(await kitchen.DeliveredMail()).Text);

        till.Vendor.Lists["objects"] = """
            [{"type": "ITEM", "id": "I", "item_data": {"name": "Catch of the day",
              "variations": [{"type": "ITEM_VARIATION", "id": "V", "item_variation_data": {"name": "Regular"}}]}}]
            """;
        await owner.Go("/settings/tills");
        await owner.Press("Copy its menu");
        await owner.Finish("Copy the menu");
        await owner.Sees("The till gave no price for Catch of the day.");
        await owner.Check("tills-unpriced");

        till.Vendor.AcceptedToken = "another";
        await till.Sync();
        kitchen.Clock.Advance(TimeSpan.FromMinutes(61));
        await till.Sync();
        await dashboard.Sees("These figures are stale");
        await dashboard.Check("tills-stale");
        await dashboard.Follow("See why");
        await dashboard.Sees("It may have been revoked");
        await dashboard.Check("tills-failing");

        ILocator Row(string name) => owner.Page.GetByRole(AriaRole.Group, new() { Name = name, Exact = true });
    }

    [Fact]
    public async Task Sales_that_a_till_no_longer_gives_are_named_until_the_owner_has_read_that()
    {
        await using var till = await ConnectedKitchen.Open(provider: null);
        till.Vendor.HistoryStartsAt = till.Ago(31 * 24);
        await till.Connect("loyverse", daysBack: 60);
        await using var owner = await Tab.SignIn(till.Kitchen, "/settings/tills");
        await owner.Sees("only the last 30 days");
        await owner.Check("tills-gap");

        await owner.Press("Understood");

        await Assertions.Expect(owner.Page.GetByText("only the last 30 days")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task What_a_file_does_not_say_is_asked_once_and_only_its_day_again()
    {
        await using var kitchen = await Kitchen.Open();
        await using var owner = await Tab.SignIn(kitchen, "/import?kind=sales");

        await owner.Drop("Ware;Stk\nBurger;4\n"u8.ToArray());
        await owner.Choose("Which column is \"Dish\"?", "Ware");
        await owner.Choose("Which column is \"Portions sold\"?", "Stk");
        await owner.Fill("On which day were these sold?", "2026-04-02");
        await owner.Press("Import 1 order");
        await owner.Press("Import another file");

        await owner.Drop("Ware;Stk\nBurger;6\nTea;1\n"u8.ToArray());
        await owner.Sees("It is read as you said for the last file");
        await owner.Fill("On which day were these sold?", "2026-04-03");
        await owner.Sees("Tea: 1 sold");
        await owner.Check("import-remembered");
        await owner.Press("Import 1 order");
        await owner.Sees("Imported.");

        Assert.Equal(18_500, await kitchen.Level(kitchen.Beef));
    }

    [Fact]
    public async Task An_owner_gives_a_new_dish_its_tax_and_says_that_totals_include_the_tills_sales()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.AddTaxedDish("Wine", 12, taxPercent: 20);
        var noon = kitchen.NextNoon();
        await kitchen.Import(ImportKind.Sales, "Item,Qty,Total\nBurger,10,95\nCider,4,24", $"sold_on={noon:yyyy-MM-dd}");
        await kitchen.State("A", noon, new SaleLineFields(3, kitchen.Burger));
        kitchen.NextNoon();
        await using var owner = await Tab.SignIn(kitchen, "/stock");

        await owner.Sees("Until you answer, what both have on");
        await owner.Check("tills-totals");
        await owner.Press("Yes, count them once");
        await owner.Sees("Those sales count once.");
        await owner.Go("/reports?view=sales");
        await owner.Sees("79% of sales");
        await owner.Check("tills-unmatched-sales");

        await owner.Go("/to-match");
        await owner.Press("Create");
        await owner.Sees("Your menu has 0%, 20%.");
        await owner.Check("tills-create");
        await owner.Fill("Tax", "20");
        await owner.Finish("Create");
        await owner.Sees("Nothing to match");
        Assert.Equal(115, await kitchen.Revenue());
    }

    [Fact]
    public async Task An_owner_sees_which_orders_are_held_and_which_dishes_are_not_costed()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Import(ImportKind.Ingredients, "Name,Unit,Quantity\nRice,kg,10");
        await kitchen.Import(ImportKind.Menu, "Dish,Price,Ingredient,Qty\nStew,10,Beef,100 g\nStew,,Rice,100 g\nBread,2,,");
        var noon = kitchen.NextNoon();
        await kitchen.Import(ImportKind.Sales, $"Order,Date,Item,Qty\n501,{noon.AddHours(-1):s},Burger,2\nA7,{noon:s},Stew,-1");
        await kitchen.State("501", noon, new(2, kitchen.Burger), new(3, Name: "Stew"), new(1, Name: "Bread"));
        var cancelled = new SaleFields($"{noon.AddHours(-2):O}", [new(1, Name: "Stew")], "cancelled");
        await kitchen.Get<RecordSale>().Run(kitchen.Manager, "app", "A7", cancelled);
        kitchen.NextNoon();
        await using var owner = await Tab.SignIn(kitchen, "/stock");

        await owner.Sees("Until you answer, only the till's sale counts for 501.");
        await owner.Sees("Until you answer, the file's refund does not count for A7.");
        await owner.Check("tills-held");
        await owner.Go("/orders/1");
        await owner.Sees("A till may have sent this too");
        await owner.Check("tills-held-order");
        foreach (var (page, name) in new[] { ("/reports?view=sales", "sales"), ("/menu", "menu"), ("/menu/2", "dish") })
        {
            await owner.Go(page);
            await owner.Sees("No price for Rice");
            await owner.Check($"unpriced-{name}");
        }
    }

    [Fact]
    public async Task Whether_a_file_corrects_a_dish_or_adds_to_it_is_asked_of_each_file()
    {
        await using var kitchen = await Kitchen.Open();
        const string Header = "Order,Date,Item,Qty\n";
        await kitchen.Import(ImportKind.Sales, Header + "7,2026-03-10 14:50,Burger,2\n8,2026-03-11 14:50,Burger,2");
        await using var owner = await Tab.SignIn(kitchen, "/import?kind=sales");
        const string Question = "An order has a dish that was imported for another time. Is this more of it?";

        await owner.Drop(Encoding.UTF8.GetBytes(Header + "7,2026-03-10 15:10,Burger,1"));
        await owner.Choose(Question, "No, this file corrects it");
        await owner.Press("Import 1 order");
        await owner.Press("Import another file");
        await owner.Drop(Encoding.UTF8.GetBytes(Header + "8,2026-03-11 15:10,Burger,1"));
        await owner.Sees("This order was imported with the same dish at another time.");
        await owner.Check("import-repeats");
        await owner.Choose(Question, "Yes, add it");
        await owner.Press("Import 1 order");
        await owner.Sees("Imported.");

        Assert.Equal(4, await kitchen.Burgers());
    }
}
