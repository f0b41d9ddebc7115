using Foodi.Domain.Menu;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock;
using static Foodi.Tests.Api.RouteTests;

namespace Foodi.Tests.Orders;

public sealed class ModifierTests
{
    [Theory, EveryDatabase]
    public async Task Extra_cheese_and_no_onion_change_the_price_and_what_is_taken(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (cheese, noOnion) = await kitchen.OfferModifiers();
        var api = await kitchen.Api();

        var placed = await api.Post(
            "orders",
            new { products = new[] { new { product_id = 1, quantity = 2, modifier_ids = new[] { noOnion, cheese } } } });

        Assert.Equal((19_700, 4_880, 1_000), await kitchen.Levels());
        AssertHas("""{"total": 21}""", placed.Data);
        AssertHas("""{"name": "Extra cheese", "price": 1}""", placed.Data["lines"]![0]!["modifiers"]![0]!);
        Assert.Equal(placed.Text, (await api.Get("orders/1")).Text);
    }

    [Theory, EveryDatabase]
    public async Task A_removal_stops_at_zero_a_group_takes_one_choice_and_ids_outlive_an_edit(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var recipe = Restaurant.Recipe((kitchen.Beef, 100, "g"), (kitchen.Onion, 20, "g"));
        ModifierFields[] offered =
        [
            new("Tiny", -9.5m, Restaurant.Recipe((kitchen.Onion, -50, "g"), (kitchen.Cheese, -10, "g")), "Size"),
            new("Large", 2, Restaurant.Recipe((kitchen.Beef, 50, "g")), "Size"),
        ];
        var slider = (await Save(null, offered)).Value;
        var (tiny, large) = (slider.Modifiers[0].Id, slider.Modifiers[1].Id);

        Assert.Equal(0, (await Order(tiny)).Value.Total);
        Assert.Equal((19_900, 5_000, 1_000), await kitchen.Levels());
        Assert.Contains("only one choice of Size", (await Order(tiny, large)).Refusal?.Message);
        Assert.IsType<Invalid>((await Order(large, large)).Refusal);
        Assert.IsType<Invalid>((await Order((await kitchen.OfferModifiers()).ExtraCheese)).Refusal);

        var edited = await Save(slider.Id, [offered[1] with { Price = 3 }, new("New", 1)]);
        Assert.Equal((large, 12.5m), (edited.Value.Modifiers[0].Id, (await Order(large)).Value.Total));
        Assert.IsType<Invalid>((await Order(tiny)).Refusal);

        Task<Result<ProductSummary>> Save(int? id, ModifierFields[] modifiers) =>
            kitchen.Get<SaveProduct>().Run(kitchen.Manager, id, new("Slider", 9.5m, recipe, Modifiers: modifiers));

        Task<Result<OrderSummary>> Order(params int[] ids) =>
            kitchen.Get<PlaceOrder>().Run(kitchen.Staff, new([new(slider.Id, 1, ids)]));
    }

    [Theory, EveryDatabase]
    public async Task A_dish_marked_sold_out_is_refused_until_it_is_put_back(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var api = await kitchen.Api();

        AssertHas(
            """{"portions_left": 0, "sold_out_by_hand": true}""",
            (await api.Put("products/1/sold-out", new { sold_out = true })).Data);
        Assert.Equal("sold_out", (await api.Order(kitchen.Burger)).Code);

        await api.Put("products/1/sold-out", new { sold_out = false });
        Assert.Equal(201, (await api.Order(kitchen.Burger)).Status);
    }

    [Theory, EveryDatabase]
    public async Task What_never_blocks_goes_below_zero_and_limits_no_dish(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        await kitchen.Edit(kitchen.Onion, new() { NeverBlocks = true });

        await kitchen.Sell(kitchen.Burger, 60);

        Assert.Equal(
            (-200, "BEEF"),
            (await kitchen.Level(kitchen.Onion), (await kitchen.Dish(kitchen.Burger)).LimitedBy[0].Sku));
        Assert.Contains("Onion: -200 g left", Assert.Single(await kitchen.DeliveredMail()).Text);
        Assert.IsType<Invalid>((await kitchen.Edit(kitchen.Onion, new() { NeverBlocks = false })).Refusal);
        Assert.IsType<InsufficientStock>((await kitchen.Order((kitchen.Burger, 100))).Refusal);
    }
}
