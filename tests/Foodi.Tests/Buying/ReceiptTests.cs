using Foodi.Domain.Buying;

namespace Foodi.Tests.Buying;

public sealed class ReceiptTests
{
    [Theory]
    [InlineData("\"packs\": 0.8333")]
    [InlineData("\"quantity\": 10, \"unit\": \"pc\"")]
    public async Task Ten_bottles_of_a_case_of_twelve_are_ten(string amount)
    {
        await using var kitchen = await Kitchen.Open();
        var (api, wine) = (await kitchen.Api(), await kitchen.AddIngredient("Wine", 0, "pc"));
        var order = await Draft(kitchen, api, wine);
        var version = (await api.Get($"purchase-orders/{order}")).Data["version"];

        var received = await api.Post(
            $"purchase-orders/{order}/receive",
            $$"""{"version": {{version}}, "lines": [{"inventory_item_id": {{wine}}, {{amount}}}]}""");

        Assert.True(received.Status == 200, received.Text);
        Assert.Equal((10, 5), (await kitchen.Level(wine), (await kitchen.Ingredient(wine)).UnitCost));
        Assert.Null((await kitchen.Order((await kitchen.AddDish("Bottle", (wine, 1, "pc")), 10))).Refusal);
    }

    [Fact]
    public async Task A_draft_whose_receipt_is_corrected_follows_it_and_is_a_draft_again_once_that_is_reversed()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, wine) = (await kitchen.Api(), await kitchen.AddIngredient("Wine", 0, "pc"));
        var (order, yesterday) = (await Draft(kitchen, api, wine), kitchen.NextNoon().AddDays(-1));
        await api.Post($"purchase-orders/{order}/receive", new { happened_at = yesterday });
        var receipt = Assert.Single(await kitchen.Movements(wine));

        var corrected = (await kitchen.Correct(receipt, new(Quantity: 6, Unit: "pc"))).Value;
        var partly = (await api.Get($"purchase-orders/{order}")).Data;
        await kitchen.Reverse(corrected);

        Assert.Equal((yesterday, 30), (corrected.Moment, corrected.Cost));
        Assert.Equal(0.5m, (decimal)partly["lines"]![0]!["packs_received"]!);
        Assert.Equal("draft", (string?)(await api.Get($"purchase-orders/{order}")).Data["status"]);
    }

    [Fact]
    public async Task A_receipts_price_is_corrected_by_the_pack_as_it_was_entered()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, wine) = (await kitchen.Api(), await kitchen.AddIngredient("Wine", 0, "pc"));
        await api.Post($"purchase-orders/{await Draft(kitchen, api, wine)}/receive");

        var repriced = (await kitchen.Correct(Assert.Single(await kitchen.Movements(wine)), new(Price: 100))).Value;
        var recounted = (await kitchen.Correct(repriced, new(Quantity: 6, Unit: "pc"))).Value;

        Assert.Equal((100, 50), (repriced.Cost, recounted.Cost));
    }

    private static async Task<int> Draft(Kitchen kitchen, ApiClient api, int wine)
    {
        var supplier = await kitchen.AddSupplier("Cellar");
        await kitchen.Get<SetPack>().Run(kitchen.Manager, wine, new PackFields(1, 60, supplier, Count: 12, Name: "case"));
        var lines = new[] { new { inventory_item_id = wine, packs = 1 } };
        return (int)(await api.Post("purchase-orders", new { supplier_id = supplier, lines })).Data["id"]!;
    }
}
