using Foodi.Data.Buying;
using Foodi.Domain.Buying;
using Foodi.Domain.Notifications;
using static Foodi.Tests.Api.RouteTests;

namespace Foodi.Tests.Buying;

public sealed class BuyingTests
{
    [Theory, EveryDatabase]
    public async Task Deliveries_and_counts_can_be_entered_in_packs(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (wine, api) = (await kitchen.AddIngredient("Wine", 0, "l"), await kitchen.Api());
        await api.Put(
            $"inventory-items/{wine}/pack",
            new { name = "case", count = 6, size = 750, unit = "ml", price = 27 });

        var delivery =
            await api.Post($"inventory-items/{wine}/movements", new { kind = "delivery", quantity = 2, unit = "pack" });
        var count =
            await api.Post($"inventory-items/{wine}/movements", new { kind = "count", quantity = 1.5, unit = "pack" });

        AssertHas("""{"quantity": 9, "cost": 54}""", delivery.Data);
        AssertHas("""{"quantity": -2.25, "balance_after": 6.75, "cost": -13.5}""", count.Data);
        Assert.Equal(
            ["unit"],
            (await api.Post(
                "inventory-items/1/movements",
                new { kind = "delivery", quantity = 1, unit = "pack" })).FaultyFields);
    }

    [Theory, EveryDatabase]
    public async Task One_press_makes_an_order_per_supplier_in_whole_packs_less_what_is_on_order(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        await kitchen.AddSupplier("Butcher", (kitchen.Beef, 2_000, 25));
        await kitchen.AddSupplier("Grocer", (kitchen.Onion, 300, 0.6m), (kitchen.Cheese, 1_000, 9));
        await kitchen.Sell(kitchen.Burger, 25);
        Assert.Equal(
            [("Onion", 2, true), ("Beef", 2, true), ("Cheese", 1, false)],
            (await kitchen.Get<BuyingQueries>().Suggestions(kitchen.Manager))
                .Select(s => (s.Suggestion.Ingredient.Name, s.Suggestion.Packs, s.Suggestion.IsDue)));

        var presses = await Task.WhenAll(kitchen.OrderWhatIsDue(), kitchen.OrderWhatIsDue());

        Assert.Equal(
            ["Butcher: 2 Beef", "Grocer: 2 Onion"],
            Assert.Single(presses, press => !press.IsRefused).Value.Select(Listed).Order());

        await kitchen.Sell(kitchen.Burger, 20);
        Assert.Equal(
            ["Butcher: 2 Beef", "Grocer: 2 Cheese, 1 Onion"],
            (await kitchen.OrderWhatIsDue()).Value.Select(Listed).Order());

        static string Listed(PurchaseOrderSummary order) =>
            $"{order.Supplier.Name}: {string.Join(", ", order.Lines.Select(line => $"{line.Packs} {line.Name}"))}";
    }

    [Theory, EveryDatabase]
    public async Task An_order_is_received_in_parts_at_the_invoiced_price_and_never_twice(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (api, order) = await OrderTenKilosOfBeef(kitchen);
        var part = new
        {
            version = (int)order["version"]!,
            lines = new[] { new { inventory_item_id = kitchen.Beef, packs = 2.5, price = 40 } },
        };

        var twice = await Task.WhenAll(
            api.Post("purchase-orders/1/receive", part),
            api.Post("purchase-orders/1/receive", part));

        AssertHas("""{"status": "partly_received"}""", Assert.Single(twice, answer => answer.Status == 200).Data);
        Assert.Equal(
            (25_000, 0.0136m),
            (await kitchen.Level(kitchen.Beef), (await kitchen.Ingredient(kitchen.Beef)).UnitCost));
        Assert.Equal(["version"], (await api.Post("purchase-orders/1/receive", new { part.lines })).FaultyFields);
        Assert.Equal(
            "wrong_state",
            (await api.Put("purchase-orders/1", new { lines = new[] { new { inventory_item_id = 1, packs = 1 } } })).Code);

        var rest = await api.Post("purchase-orders/1/receive");
        AssertHas("""{"packs_received": 5, "invoiced": 162.5}""", rest.Data["lines"]![0]!);
        Assert.Equal(
            ("wrong_state", 30_000),
            ((await api.Post("purchase-orders/1/receive")).Code, await kitchen.Level(kitchen.Beef)));

        await kitchen.Reverse((await kitchen.Movements(kitchen.Beef))[0]);
        AssertHas("""{"status": "partly_received"}""", (await api.Get("purchase-orders/1")).Data);
        await kitchen.AssertBooksAgree();
    }

    [Theory, EveryDatabase]
    public async Task Only_the_newest_version_of_an_order_reaches_its_supplier_through_the_outbox(Db db)
    {
        await using var kitchen = await Kitchen.Open(db, "--Foodi:Smtp:Host=");
        var (api, _) = await OrderTenKilosOfBeef(kitchen);
        await api.Post("purchase-orders/1/send");
        await api.Put(
            "purchase-orders/1",
            new { note = "<Back> door", lines = new[] { new { inventory_item_id = 1, packs = 3 } } });
        Assert.Equal(["draft"], (await api.Get("purchase-orders")).Each("status"));
        await api.Post("purchase-orders/1/send");

        await kitchen.Restart();

        var mail = Assert.Single(await kitchen.DeliveredMail());
        Assert.Equal(
            ("Purchase order 1 from Burger Bar", "butcher@example.com", "kitchen@example.com"),
            (mail.Message.Subject, Assert.Single(mail.Envelope), mail.Message.ReplyTo.ToString()));
        Assert.Contains("- Beef, box of 2 kg. Packs: 3, Each: 25.00, Total: 75.00", mail.Text);
        Assert.Contains("replaces any earlier version", mail.Text);
        Assert.Contains("&lt;Back&gt; door", mail.Message.HtmlBody);
        Assert.Equal(
            [NotificationStatus.Sent, NotificationStatus.Withdrawn],
            (await kitchen.Outbox()).Select(n => n.Status));
    }

    [Fact]
    public async Task Closing_an_order_withdraws_its_unsent_mail_and_takes_it_off_what_is_on_order()
    {
        await using var kitchen = await Kitchen.Open(Db.Sqlite, "--Foodi:Smtp:Host=");
        var (api, _) = await OrderTenKilosOfBeef(kitchen);
        await api.Post("purchase-orders/1/send");
        await kitchen.Waste(kitchen.Beef, 4_000);
        Assert.Empty((await api.Get("suggested-orders")).Data.AsArray());

        await api.Post("purchase-orders/1/close");

        Assert.Equal(["2"], (await api.Get("suggested-orders")).Each("packs"));
        Assert.Equal(NotificationStatus.Withdrawn, Assert.Single(await kitchen.Outbox()).Status);
    }

    private static async Task<(ApiClient Api, System.Text.Json.Nodes.JsonNode Order)> OrderTenKilosOfBeef(Kitchen kitchen)
    {
        var (supplier, api) = (await kitchen.AddSupplier("Butcher", (kitchen.Beef, 2_000, 25)), await kitchen.Api());
        var lines = new[] { new { inventory_item_id = kitchen.Beef, packs = 5 } };
        return (api, (await api.Post("purchase-orders", new { supplier_id = supplier, lines })).Data);
    }
}
