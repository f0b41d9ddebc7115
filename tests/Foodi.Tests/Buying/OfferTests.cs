using System.Globalization;
using Foodi.Domain.Buying;
using Foodi.Domain.Onboarding;

namespace Foodi.Tests.Buying;

public sealed class OfferTests
{
    [Theory, EveryDatabase]
    public async Task A_second_suppliers_offer_leaves_the_first_and_both_show_the_price_of_one_unit(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (api, mozzarella) = (await kitchen.Api(), await kitchen.AddIngredient("Mozzarella", 8, "kg"));
        var (dairy, wholesale) =
            (await kitchen.AddSupplier("Dairy", (mozzarella, 1, 8.4m)), await kitchen.AddSupplier("Wholesale"));
        var offers = $"inventory-items/{mozzarella}/offers";

        var added = await api.Post(
            offers,
            new { supplier_id = wholesale, size = 500, unit = "g", count = 6, price = 24, code = "W-1" });

        Assert.Equal(201, added.Status);
        Assert.Equal(["8.4", "8"], (await api.Get(offers)).Each("unit_price"));
        Assert.Equal(["true", "false"], (await api.Get(offers)).Each("preferred"));
        Assert.Equal(dairy, (await kitchen.Ingredient(mozzarella)).SupplierId);
    }

    [Theory, EveryDatabase]
    public async Task The_pack_routes_work_on_the_preferred_offer_and_keep_another_suppliers(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (api, dairy) = (await kitchen.Api(), await kitchen.AddSupplier("Dairy", (kitchen.Cheese, 1_000, 9)));
        var (item, wholesale) = ($"inventory-items/{kitchen.Cheese}", await kitchen.AddSupplier("Wholesale"));

        await api.Put($"{item}/pack", new { supplier_id = wholesale, size = 2_000, price = 17 });
        var set = await api.Put($"{item}/pack", new { supplier_id = wholesale, size = 3_000, price = 24 });

        Assert.Equal((wholesale, 3_000), ((int)set.Data["supplier_id"]!, (int)set.Data["pack"]!["size"]!));
        Assert.Equal([$"{wholesale}", $"{dairy}"], (await api.Get($"{item}/offers")).Each("supplier_id"));
        Assert.Null((await api.Send(HttpMethod.Delete, $"{item}/pack")).Data["pack"]);
        Assert.Equal([$"{dairy}"], (await api.Get($"{item}/offers")).Each("supplier_id"));
    }

    [Theory, EveryDatabase]
    public async Task A_suggestion_names_a_cheaper_offer_and_its_mail_has_the_code_address_and_day(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var api = await kitchen.Api();
        await kitchen.AddSupplier("Dairy", (kitchen.Cheese, 1_000, 9));
        var cheaper = await kitchen.Offer(await kitchen.AddSupplier("Wholesale"), kitchen.Cheese, 2_000, 16, "W-77");
        await kitchen
            .Get<UpdateMerchant>()
            .Run(kitchen.Admin, 1, new(DefaultAddress: new("4 Quay Lane", "Hull", "UK", 0, 0)));
        await kitchen.Waste(kitchen.Cheese, 2_100);
        var wanted = kitchen.NextNoon().AddDays(2);

        var suggested = (await api.Get("suggested-orders")).Data[0]!;
        var order = (await api.Post("suggested-orders", new { offer_ids = new[] { cheaper.Id } })).Data[0]!;
        await api.Post($"purchase-orders/{order["id"]}/send");

        Assert.Equal((3, cheaper.Id), ((int)suggested["packs"]!, (int)suggested["cheaper_offer"]!["id"]!));
        Assert.Equal((cheaper.SupplierId, 32), ((int)order["supplier_id"]!, (int)order["total"]!));
        var mail = Assert.Single(await kitchen.DeliveredMail()).Message;
        Assert.Equal(("wholesale@example.com", "kitchen@example.com"), ($"{mail.To}", $"{mail.ReplyTo}"));
        Assert.All(
            [
                "W-77",
                "Deliver to: Burger Bar, 4 Quay Lane, Hull",
                wanted.ToString("dddd d MMMM yyyy", CultureInfo.InvariantCulture),
            ],
            text => Assert.Contains(text, mail.TextBody));
    }

    [Fact]
    public async Task Deleting_the_preferred_offer_prefers_the_cheapest_of_the_others()
    {
        await using var kitchen = await Kitchen.Open();
        var first = await kitchen.Offer(await kitchen.AddSupplier("First"), kitchen.Cheese, 1_000, 9);
        await kitchen.Offer(await kitchen.AddSupplier("Dear"), kitchen.Cheese, 500, 6);
        var cheap = await kitchen.Offer(await kitchen.AddSupplier("Cheap"), kitchen.Cheese, 2_000, 20);

        await kitchen.Get<ChangeOffer>().Delete(kitchen.Manager, kitchen.Cheese, first.Id);

        var cheese = await kitchen.Ingredient(kitchen.Cheese);
        Assert.Equal((cheap.SupplierId, cheap.Pack), (cheese.SupplierId, cheese.Pack));
    }

    [Fact]
    public async Task Another_merchants_supplier_is_refused_on_an_offer_and_on_an_invoice()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, supplier_id) = (await kitchen.Api(), await (await kitchen.OpenRival()).AddSupplier("Theirs"));
        var lines = new[] { new { inventory_item_id = kitchen.Beef, quantity = 1, total = 1 } };

        var offer = await api.Post($"inventory-items/{kitchen.Beef}/offers", new { supplier_id, size = 1, price = 1 });
        var invoice = await api.Post("invoices", new { supplier_id, number = "1", lines });

        Assert.Equal(["supplier_id", "supplier_id"], offer.FaultyFields.Concat(invoice.FaultyFields));
        Assert.Null((await kitchen.Ingredient(kitchen.Beef)).Pack);
        Assert.Equal(20_000, await kitchen.Level(kitchen.Beef));
    }
}
