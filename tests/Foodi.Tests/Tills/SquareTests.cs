using Foodi.Domain.Imports;
using static Foodi.Tests.Rig.VendorSales;

namespace Foodi.Tests.Tills;

public sealed class SquareTests
{
    private const string Paid = """
        "tenders": [{"type": "CASH"}], "net_amount_due_money": {"amount": 0, "currency": "USD"},
        """;

    private static readonly string Burger = SquareLine("Burger");

    [Theory, EveryDatabase]
    public async Task A_sale_on_two_pages_and_in_two_polls_counts_once_and_an_idle_poll_writes_no_movement(Db db)
    {
        await using var till = await ConnectedKitchen.Open("square", db);
        till.Vendor.PageSize = 2;
        foreach (var n in Enumerable.Range(1, 5))
        {
            till.Vendor.Order($"A{n}", till.Ago(10 - n), Burger);
        }

        till.Vendor.Sales["again"] = till.Vendor.Sales["A2"];
        till.Vendor.Order("elsewhere", till.Ago(1), Burger, location: "L2");
        Assert.Equal(5, await till.BurgersAfterSync());

        var movements = await till.Kitchen.Exported("movements");
        Assert.Equal(5, await till.BurgersAfterSync());
        Assert.Equal(movements, await till.Kitchen.Exported("movements"));
        Assert.Equal(5, (int)(await till.Sync())["sales"]!);
    }

    [Theory, EveryDatabase]
    public async Task An_order_counts_once_it_is_paid_follows_its_lines_and_is_undone_if_cancelled(Db db)
    {
        await using var till = await ConnectedKitchen.Open("square", db);
        var (vendor, at) = (till.Vendor, till.Ago(2));
        vendor.Order("unpaid", at, Burger, "OPEN");
        vendor.Order(
            "declined",
            at,
            Burger,
            "OPEN",
            more: Paid.Replace("\"CASH\"", "\"CARD\", \"card_details\": {\"status\": \"FAILED\"}"));
        vendor.Order("draft", at, Burger, "DRAFT");
        vendor.Order("never", at, Burger, "CANCELED");
        vendor.Order("A", at, Burger, "OPEN", more: Paid);
        vendor.Order("B", at, SquareLine("Burger", "2"), "OPEN", more: Paid);
        vendor.Order("C", at, lines: "");
        Assert.Equal(3, await till.BurgersAfterSync());

        vendor.Order("A", at, Burger, updated: till.Ago(0));
        vendor.Order("B", at, SquareLine("Burger", "2"), "CANCELED", updated: till.Ago(0));
        vendor.Order("C", at, SquareLine("Burger", "4"), updated: till.Ago(0));
        Assert.Equal(5, await till.BurgersAfterSync());
        Assert.Equal(["confirmed", "confirmed", "voided"], (await till.Api.Get("orders")).Each("status").Order());
    }

    [Fact]
    public async Task A_sale_that_is_uploaded_71_hours_late_is_found_by_the_job_whichever_time_it_has()
    {
        await using var till = await ConnectedKitchen.Open("square");
        await till.Kitchen.CountAt(till.Ago(24), till.Kitchen.Cheese, 4_000);
        till.Vendor.Order("old", till.Ago(71), Burger);
        till.Vendor.Order("new", till.Ago(71), Burger, updated: till.Ago(0));

        till.Kitchen.Clock.Advance(TimeSpan.FromMinutes(61));
        await till.PollWhenDue(since: till.Ago(1));

        Assert.Equal((19_700, 4_000, 960), await till.Kitchen.Levels());
    }

    [Theory, EveryDatabase]
    public async Task Exchanges_returns_modifiers_and_weights_take_what_they_should(Db db)
    {
        await using var till = await ConnectedKitchen.Open("square", db);
        var (kitchen, vendor, at) = (till.Kitchen, till.Vendor, till.Ago(3));
        await kitchen.GiveBurgerModifiers();
        await kitchen.AddDish("Salad", (kitchen.Onion, 1_000, "g"));
        const string Double = """
            "modifiers": [{"catalog_object_id": "M1", "name": "Cheese", "quantity": "2"}],
            "total_tax_money": {"amount": 180, "currency": "USD"},
            """;
        vendor.Order("A", at, SquareLine("Burger", "2", 1980, Double));
        vendor.Order("exchange", at, SquareLine("Salad", "0.500", 990), more: """
            "returns": [{"source_order_id": "A", "return_line_items": [{"catalog_object_id": "V-Burger", "quantity": "1",
              "item_type": "ITEM", "return_modifiers": [{"catalog_object_id": "M1", "quantity": "2"}],
              "total_money": {"amount": 900, "currency": "USD"}}]}],
            """);
        vendor.Order("amount", at, "", more: """
            "returns": [{"return_line_items": [{"quantity": "1", "item_type": "CUSTOM_AMOUNT"}]}],
            """);
        vendor.Order("B", at, SquareLine("Burger", more: """
            "modifiers": [{"catalog_object_id": "M1", "name": "Cheese"}, {"catalog_object_id": "M2", "name": "Onion", "quantity": "0"}],
            """));
        vendor.Order(
            "odd",
            at,
            SquareLine("Burger", "2", 1900).Replace("\"ITEM\"", "\"COMBO\"") + """, {"quantity": "1", "item_type": "GIFT_CARD"}""");
        vendor.Order("unlinked", at, "", more: $"\"returns\": [{{\"return_line_items\": [{Burger}]}}],");
        await till.Sync();

        // A plain burger, one with cheese twice and one with cheese once and no onion stand, and half a salad.
        Assert.Equal((19_550, 4_850, 460), await kitchen.Levels());
        Assert.Empty((await till.Api.Get("unmatched-items")).Data.AsArray());
        Assert.Equal(
            [("Burger", 3, 28m), ("Salad", 1, 9.9m)],
            (await kitchen.Reports.Sales(kitchen.Manager, StockCycle.AllDays))
                .Select(row => (row.Name, row.Sold, row.Revenue))
                .Order());
    }

    [Fact]
    public async Task What_an_offline_till_uploaded_during_an_outage_arrives_after_it()
    {
        await using var till = await ConnectedKitchen.Open("square");
        till.Vendor.Order("A", till.Ago(60), Burger);

        till.Kitchen.Clock.Advance(TimeSpan.FromDays(3));

        Assert.Equal(1, await till.BurgersAfterSync());
    }

    [Theory, InlineData("JPY", 900), InlineData("USD", 9)]
    public async Task Money_is_in_the_smallest_coin_and_another_currency_is_left_out(string own, decimal total)
    {
        await using var till = await ConnectedKitchen.Open("square");
        await till.Kitchen.Database.Sql($"UPDATE \"Merchants\" SET \"Currency\" = '{own}'");
        till.Vendor.Order("A", till.Ago(2), SquareLine("Burger", total: 900, currency: own));
        till.Vendor.Order("B", till.Ago(1), SquareLine("Tea", total: 900, currency: "EUR"));
        await till.Sync();

        Assert.Equal(
            [0, total],
            (await till.Api.Get("orders")).Data.AsArray().Select(order => (decimal)order!["total"]!));
    }

    [Fact]
    public async Task An_empty_page_is_not_the_end_and_an_expired_cursor_starts_again_where_it_was()
    {
        await using var till = await ConnectedKitchen.Open("square");
        var (vendor, calls) = (till.Vendor, 0);
        vendor.PageSize = 2;
        foreach (var n in Enumerable.Range(1, 7))
        {
            vendor.Order($"A{n}", till.Ago(10 - n), Burger);
        }

        vendor.Intercept = _ => Task.FromResult(++calls switch
        {
            1 => TillStandIn.Json("""{"orders": [], "cursor": "00"}"""),
            4 => TillStandIn.Error(400, "INVALID_CURSOR"),
            _ => null,
        });

        Assert.Equal((7, 6), (await till.BurgersAfterSync(), calls));
    }

    [Fact]
    public async Task An_item_is_known_by_its_id_and_finds_its_dish_once_the_catalogue_has_its_sku()
    {
        await using var till = await ConnectedKitchen.Open("square");
        await till.Kitchen.Import(ImportKind.Menu, "product_sku,product\nB1,Burger");
        till.Vendor.Order("A", till.Ago(3), SquareLine("Hamburger") + "," + SquareLine("Never listed"));
        Assert.Equal(0, await till.BurgersAfterSync());

        till.Vendor.Lists["objects"] = """
            [{"type": "ITEM", "id": "I", "item_data": {"name": "Hamburger", "variations": [
              {"type": "ITEM_VARIATION", "id": "V-Hamburger", "item_variation_data": {"name": "Regular", "sku": "B1"}}]}}]
            """;
        Assert.Equal(1, await till.BurgersAfterSync());

        till.Vendor.Lists.Clear();
        till.Vendor.Order("B", till.Ago(1), SquareLine("Hamburger").Replace("\"Hamburger\"", "\"House special\""));
        Assert.Equal(2, await till.BurgersAfterSync());
        Assert.Equal(["Never listed"], (await till.Api.Get("unmatched-items")).Each("name"));
    }

    [Fact]
    public async Task The_catalogue_becomes_dishes_whose_past_sales_take_stock_with_their_first_recipe()
    {
        await using var till = await ConnectedKitchen.Open("square");
        till.Vendor.Lists["objects"] = """
            [{"type": "CATEGORY", "id": "C", "category_data": {"name": "Mains"}},
             {"type": "MODIFIER_LIST", "id": "ML", "modifier_list_data": {"modifiers": [
               {"type": "MODIFIER", "id": "M", "modifier_data": {"name": "Egg", "price_money": {"amount": 150, "currency": "USD"}}}]}},
             {"type": "ITEM", "id": "I1", "item_data": {"name": "Steak", "categories": [{"id": "C"}],
               "modifier_list_info": [{"modifier_list_id": "ML"}], "variations": [
               {"type": "ITEM_VARIATION", "id": "V-Steak", "item_variation_data": {"name": "Regular", "sku": "S1",
                 "price_money": {"amount": 2000, "currency": "USD"},
                 "location_overrides": [{"location_id": "L1", "price_money": {"amount": 2200, "currency": "USD"}}]}},
               {"type": "ITEM_VARIATION", "id": "V2", "item_variation_data": {"name": "Large"}},
               {"type": "ITEM_VARIATION", "id": "V3", "absent_at_location_ids": ["L1"], "item_variation_data": {"name": "Huge"}}]}},
             {"type": "ITEM", "id": "I2", "item_data": {"name": "Burger", "variations": [
               {"type": "ITEM_VARIATION", "id": "V-Burger", "item_variation_data": {"name": "Regular"}}]}}]
            """;
        till.Vendor.Order("A", till.Ago(3), SquareLine("Steak", "2"));
        await till.Sync();

        Assert.Equal(
            """{"created":2,"matched":1,"unpriced":["Steak (Large)"]}""",
            (await till.Api.Post("connections/1/catalogue")).Data.ToJsonString());
        Assert.Equal(0, (int)(await till.Api.Post("connections/1/catalogue")).Data["created"]!);
        var steak = await till.Kitchen.Dish(2);
        Assert.Equal(
            ("Steak", "S1", 22, "Mains", "Egg"),
            (steak.Name, steak.Sku, steak.Price, steak.Category, steak.Modifiers[0].Name));
        Assert.Equal("Steak (Large)", (await till.Kitchen.Dish(3)).Name);

        await till.Kitchen.Import(ImportKind.Menu, "product,ingredient,quantity,unit\nSteak,Beef,300,g");
        Assert.Equal(4, await till.Burgers());
    }

    [Theory]
    [InlineData("INCLUSIVE", true, 1100), InlineData("INCLUSIVE", false, 1000)]
    [InlineData("ADDITIVE", true, 1210), InlineData("ADDITIVE", false, 1100)]
    public async Task A_copied_dish_has_its_tax_and_costs_the_guest_the_same(string type, bool menuIncludesTax, int cents)
    {
        await using var till = await ConnectedKitchen.Open("square");
        await till.Api.Put("merchants/1", new { prices_include_tax = menuIncludesTax });
        till.Vendor.Lists["objects"] = $$$$"""
            [{"type": "TAX", "id": "T", "tax_data": {"percentage": "10.0", "inclusion_type": "{{{{type}}}}", "enabled": true}},
             {"type": "TAX", "id": "Off", "tax_data": {"percentage": "5", "inclusion_type": "ADDITIVE", "enabled": false}},
             {"type": "ITEM", "id": "I", "item_data": {"name": "Soup", "tax_ids": ["T", "Off"], "variations": [
               {"type": "ITEM_VARIATION", "id": "V", "item_variation_data": {"price_money": {"amount": 1100, "currency": "USD"}}}]}}]
            """;

        await till.Api.Post("connections/1/catalogue");

        var soup = await till.Kitchen.Dish(2);
        Assert.Equal((cents / 100m, 10), (soup.Price, soup.TaxPercent));
    }

    [Fact]
    public async Task An_item_with_no_fixed_price_is_copied_at_what_it_last_sold_for()
    {
        await using var till = await ConnectedKitchen.Open("square");
        till.Vendor.Lists["objects"] = """
            [{"type": "ITEM", "id": "I", "item_data": {"name": "Catch", "variations": [{"type": "ITEM_VARIATION",
              "id": "V-Catch", "item_variation_data": {"name": "Regular", "pricing_type": "VARIABLE_PRICING"}}]}}]
            """;
        var each = """ "base_price_money": {"amount": 1850, "currency": "USD"}, """;
        till.Vendor.Order("A", till.Ago(3), SquareLine("Catch", "2", total: 3700, more: each));
        await till.Sync();

        var copied = (await till.Api.Post("connections/1/catalogue")).Data;

        Assert.Equal(("[]", 18.5m), (copied["unpriced"]!.ToJsonString(), (await till.Kitchen.Dish(2)).Price));
    }

    [Fact]
    public async Task A_refund_gives_back_what_its_sale_took_and_a_sale_from_a_fast_clock_stays_where_it_was_put()
    {
        await using var till = await ConnectedKitchen.Open("square");
        till.Vendor.Order("A", till.Ago(-0.5), SquareLine("Burger", "2"), updated: till.Ago(0));
        await till.Sync();
        var placedAt = (await till.Api.Get("orders/1")).Data["placed_at"]!.ToString();

        await till.Kitchen.Import(ImportKind.Menu, "product,ingredient,quantity,unit\nBurger,Beef,999,g");
        till.Kitchen.Clock.Advance(TimeSpan.FromMinutes(40));
        till.Vendor.Order("R", till.Ago(0), "", more: $$"""
            "returns": [{"source_order_id": "A", "return_line_items": [{{Burger}}]}],
            """);

        Assert.Equal((1, 1), (await till.BurgersAfterSync(), await till.BurgersAfterSync()));
        Assert.Equal(placedAt, (await till.Api.Get("orders/1")).Data["placed_at"]!.ToString());
    }

    [Fact]
    public async Task A_sale_that_came_in_a_file_is_undone_when_its_till_cancels_it()
    {
        await using var till = await ConnectedKitchen.Open("square");
        var file = $"order,placed_at,product,quantity\nFF,{till.Ago(3):O},Burger,2";
        await till.Kitchen.Import(ImportKind.Sales, file);
        till.Vendor.Order("FF", till.Ago(3), SquareLine("Burger", "2"), "CANCELED");

        await till.Sync();

        Assert.Equal(
            ((0, 0, 1), 0),
            ((await till.Kitchen.Import(ImportKind.Sales, file)).Counts, await till.Burgers()));
    }
}
