using System.Text.Json.Nodes;

namespace Foodi.Tests.Api;

public sealed class RouteTests
{
    [Theory, EveryDatabase]
    public async Task An_order_reads_the_same_when_placed_fetched_and_listed(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var api = await kitchen.Api();

        var placed = await api.Post(
            "orders",
            """{"merchantId": 1, "products": [{"product_id": "1", "quantity": "2", "modifier_ids": []}]}""");

        Assert.Equal((201, "/api/v1/orders/1"), (placed.Status, placed.Header("Location")));
        AssertHas("""{"id": 1, "number": 1, "status": "confirmed", "total": 19, "currency": "USD"}""", placed.Data);
        AssertHas(
            """{"product_id": 1, "name": "Burger", "quantity": 2, "unit_price": 9.5, "total": 19}""",
            placed.Data["lines"]![0]!);
        Assert.Matches(@"^\d{4}-\d\d-\d\dT[\d:.]+Z$", (string?)placed.Data["placed_at"]);
        Assert.Equal(placed.Text, (await api.Get("orders/1")).Text);
        var listed = await api.Get("orders?per_page=200");
        Assert.Equal(placed.Data.ToJsonString(), listed.Data[0]!.ToJsonString());
        AssertHas("""{"page": 1, "per_page": 200, "total": 1}""", listed.Json["meta"]!);
    }

    [Fact]
    public async Task A_shortage_is_a_409_problem_in_the_items_unit()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Edit(kitchen.Onion, new() { Unit = "kg" });

        var refused = await (await kitchen.Api()).Order(kitchen.Burger, 51);

        Assert.Equal(
            (409, "insufficient_stock", "application/problem+json"),
            (refused.Status, refused.Code, refused.MediaType));
        AssertHas(
            """{"sku": "ONION", "name": "Onion", "needed": 1.02, "available": 1, "unit": "kg"}""",
            refused.Json["shortages"]![0]!);
    }

    [Theory, EveryDatabase]
    public async Task An_item_is_created_with_its_defaults_changed_and_restocked(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var api = await kitchen.Api();
        var flour = new { sku = " flour-00 ", name = "Flour", unit = "kg", quantity = 12.5, price = 0.85 };

        Assert.Equal(["Idempotency-Key"], (await api.Post("inventory-items", flour)).FaultyFields);
        var created = await api.Post("inventory-items", flour, "a");
        AssertHas(
            """
            {"sku": "FLOUR-00", "unit": "kg", "quantity": 12.5, "full_level": 12.5,
             "threshold_percent": 50, "reorder_level": 6.25,
             "price": 0.85, "currency": "USD", "status": "active", "low": false, "description": null}
            """,
            created.Data);
        Assert.Equal(
            (409, "duplicate_sku"),
            await api.Post("inventory-items", flour, "b") is var again ? (again.Status, again.Code) : default);

        var path = $"inventory-items/{created.Data["id"]}";
        AssertHas(
            """{"full_level": 25, "reorder_level": 12.5, "low": true}""",
            (await api.Patch(path, new { full_level = 25 })).Data);
        AssertHas(
            """{"threshold_percent": 20, "reorder_level": 5, "low": false}""",
            (await api.Patch(path, new { reorder_level = 5 })).Data);

        var delivery = await api.Post(
            $"{path}/movements",
            new { kind = "delivery", quantity = 500, unit = "g", reason = "Mill, invoice 7" });
        Assert.Equal(201, delivery.Status);
        AssertHas("""{"kind": "delivery", "quantity": 0.5, "balance_after": 13, "cost": 0.425}""", delivery.Data);
        Assert.Equal(["delivery", "opening"], (await api.Get($"{path}/movements")).Each("kind"));
        Assert.Equal(
            delivery.Data.ToJsonString(),
            Assert.Single((await api.Get($"{path}/movements?search=mill")).Data.AsArray())!.ToJsonString());
    }

    [Fact]
    public async Task What_was_read_can_be_sent_back_with_one_field_changed()
    {
        await using var kitchen = await Kitchen.Open();
        var api = await kitchen.Api();
        var item = (await api.Get("inventory-items/3")).Data;
        var product = (await api.Get("products/1")).Data;

        item["threshold_percent"] = 30;
        product["price"] = 11;

        AssertHas(
            """{"threshold_percent": 30, "reorder_level": 300}""",
            (await api.Patch("inventory-items/3", item.ToJsonString())).Data);
        AssertHas("""{"price": 11, "portions_left": 50}""", (await api.Put("products/1", product.ToJsonString())).Data);
        Assert.Equal("edit_conflict", (await api.Put("products/1", product.ToJsonString())).Code);
    }

    [Theory, EveryDatabase]
    public async Task Items_are_searched_filtered_sorted_and_paged(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        await kitchen.AddIngredient("Crème 35%", 2, "kg", price: 4);
        await kitchen.Sell(kitchen.Burger, 25);
        var api = await kitchen.Api("inventory:read");

        Assert.Equal("Beef|Cheese|Crème 35%|Onion", await Names(""));
        Assert.Equal("Beef|Cheese|Crème 35%|Onion", await Names("sort=-quantity&status=active"));
        Assert.Equal("Onion|Cheese|Beef|Crème 35%", await Names("sort=price"));
        Assert.Equal("Cheese|Beef", await Names("sort=-sku&page=2&per_page=2"));
        Assert.Equal("Onion", await Names("low=true"));
        Assert.Equal("Beef|Cheese|Crème 35%", await Names("low=false&sort=id"));
        Assert.Equal("Crème 35%", await Names("search=CREME"));
        Assert.Equal("Crème 35%", await Names("search=%25"));
        Assert.Equal("", await Names("search=_' OR 1=1 --"));
        Assert.Equal("", await Names("status=discontinued"));

        async Task<string> Names(string query) =>
            string.Join('|', (await api.Get($"inventory-items?{query}")).Each("name"));
    }

    [Theory, EveryDatabase]
    public async Task A_product_says_how_many_portions_are_left_and_is_replaced_whole(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var api = await kitchen.Api();
        var beef = new { inventory_item_id = kitchen.Beef, quantity = 0.3, unit = "kg" };
        var onion = new { inventory_item_id = kitchen.Onion, quantity = 1.0, unit = "oz" };

        var created = await api.Post(
            "products",
            new { name = "Double", price = 13, sku = "dbl", recipe = new[] { beef, onion } });
        AssertHas("""{"id": 2, "sku": "DBL", "portions_left": 35, "limited_by": "ONION"}""", created.Data);
        Assert.Equal(created.Text, (await api.Get("products/2")).Text);
        Assert.Equal(
            "duplicate_sku",
            (await api.Put("products/1", new { name = "B", price = 1, sku = "DBL", recipe = new[] { beef } })).Code);

        await api.Put(
            "products/2",
            new { name = "Double", price = 13, recipe = new[] { onion with { quantity = 0.5 }, beef } });
        AssertHas("""{"sku": null, "portions_left": 66, "limited_by": "BEEF"}""", (await api.Get("products/2")).Data);

        await api.Put("products/2", """{"name": "Water", "price": 0, "recipe": []}""");
        AssertHas(
            """{"name": "Water", "portions_left": null, "limited_by": null}""",
            (await api.Get("products")).Data[1]!);
    }

    [Fact]
    public async Task A_token_over_its_limit_is_told_when_to_return_and_others_go_on()
    {
        await using var kitchen = await Kitchen.Open(Db.Sqlite, "--Foodi:Api:RequestsPerMinute=2");
        var (busy, other) = (await kitchen.Api(), await kitchen.Api());
        await busy.Get("orders");
        await busy.Get("products");

        var third = await busy.Order(kitchen.Burger);

        Assert.Equal((429, "rate_limited", "60"), (third.Status, third.Code, third.Header("Retry-After")));
        Assert.Equal(1, (int)(await other.Order(kitchen.Burger)).Data["number"]!);
    }

    [Fact]
    public async Task The_reference_describes_bodies_headers_and_paging()
    {
        await using var kitchen = await Kitchen.Open();
        var stranger = new ApiClient(kitchen.Address, token: null);

        var document = (await stranger.Get("/openapi/v1.json")).Json;

        var orders = document["paths"]!["/api/v1/orders"]!;
        Assert.Equal(["Idempotency-Key"], orders["post"]!["parameters"]!.AsArray().Select(p => (string?)p!["name"]));
        Assert.Equal(
            ["page", "per_page", "search"],
            orders["get"]!["parameters"]!.AsArray().Select(p => (string?)p!["name"]));
        Assert.Equal(
            ["products", "merchantId", "expected_total", "note", "tab_id", "paid_by"],
            document["components"]!["schemas"]!["OrderRequest"]!["properties"]!.AsObject().Select(p => p.Key));
        Assert.Contains("Foodi API", (await stranger.Get("/api/reference/")).Text);
    }

    internal static void AssertHas(string expected, JsonNode actual) =>
        Assert.All(JsonNode.Parse(expected)!.AsObject(), field =>
        {
            Assert.True(actual.AsObject().ContainsKey(field.Key), $"{field.Key} is missing from {actual}");
            Assert.Equal((field.Key, field.Value?.ToJsonString()), (field.Key, actual[field.Key]?.ToJsonString()));
        });
}
