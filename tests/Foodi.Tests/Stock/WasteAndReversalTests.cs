using Foodi.Data.Stock;
using Foodi.Domain.Menu;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock;

namespace Foodi.Tests.Stock;

public sealed class WasteAndReversalTests
{
    [Theory, EveryDatabase]
    public async Task Going_from_520_to_480_by_waste_or_by_a_count_sends_one_email_that_says_480(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var api = await kitchen.Api();
        foreach (var (sent, body) in new object[]
        {
            new { kind = "waste", quantity = 40 },
            new { kind = "count", quantity = 0.48, unit = "kg" },
        }.Index())
        {
            await kitchen.Count(kitchen.Onion, 520);

            var moved = await api.Post($"inventory-items/{kitchen.Onion}/movements", body);

            Assert.Equal((201, -40, 480), (moved.Status, (int)moved.Data["quantity"]!, (int)moved.Data["balance_after"]!));
            Assert.Equal(sent + 1, (await kitchen.DeliveredMail()).Count);
            Assert.Contains("Onion: 480 g left", kitchen.Mail.Received[^1].Text);
        }
    }

    [Theory, EveryDatabase]
    public async Task The_waste_of_a_void_that_was_not_made_after_all_goes_back_once(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (order, restock) = (await kitchen.Sell(kitchen.Burger, 20), kitchen.Get<RestockVoid>());
        await kitchen.VoidPortions(order, position: 0, quantity: 5, restock: false);
        await kitchen.Void(order, restock: false);
        Assert.IsType<Forbidden>((await restock.Run(kitchen.Staff, new(order.Id))).Refusal);
        Assert.IsType<NotFound>((await restock.Run((await kitchen.OpenRival()).Manager, new(order.Id))).Refusal);

        Assert.True((await restock.Run(kitchen.Manager, new(order.Id))).Value.Void!.Restocked);

        Assert.Equal("wrong_state", (await restock.Run(kitchen.Manager, new(order.Id))).Refusal?.Code);
        Assert.Equal((20_000, 5_000, 1_000), await kitchen.Levels());
        Assert.Empty(await kitchen.Reports.Waste(kitchen.Manager, StockCycle.AllDays));
        await kitchen.AssertBooksAgree();
    }

    [Theory, EveryDatabase]
    public async Task A_mistaken_entry_is_reversed_once_by_a_new_movement(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (delivery, waste) = (
            await kitchen.Buy(kitchen.Beef, 5_000, 0.02m),
            (await kitchen.Waste(kitchen.Cheese, 100)).Value);
        var api = await kitchen.Api();

        var presses = await Task.WhenAll(
            Enumerable.Range(0, 5).Select(_ => api.Post($"inventory-items/1/movements/{delivery.Id}/reverse")));
        var reversal = (await kitchen.Reverse(waste)).Value;

        Assert.Equal(delivery.Id, (long)Assert.Single(presses, press => press.Status == 201).Data["reverses"]!);
        Assert.Equal(4, presses.Count(press => press.Code == "already_reversed"));
        Assert.Equal((20_000, 5_000, 1_000), await kitchen.Levels());
        Assert.Equal(
            (3, 0.012m),
            ((await kitchen.Movements(kitchen.Beef)).Count, (await kitchen.Ingredient(kitchen.Beef)).UnitCost));
        Assert.Equal("not_reversible", (await kitchen.Reverse(reversal)).Refusal?.Code);
        Assert.Equal(404, (await api.Post($"inventory-items/3/movements/{waste.Id}/reverse")).Status);
        Assert.Empty(await kitchen.Reports.Waste(kitchen.Manager, StockCycle.AllDays));
    }

    [Theory, EveryDatabase]
    public async Task Reversing_a_mispriced_delivery_leaves_the_cost_as_if_it_had_never_been_entered(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var mispriced = await kitchen.Buy(kitchen.Beef, 2_000, price: 12);
        await kitchen.Sell(await kitchen.AddDish("Roast", (kitchen.Beef, 10, "kg")), 1);
        await kitchen.Buy(kitchen.Beef, 10_000, price: 0.02m);
        var intoAnEmptyShelf =
            await kitchen.Buy((await kitchen.Count(kitchen.Onion, 0)).Value.IngredientId, 100, price: 2);

        await kitchen.Reverse(mispriced);
        await kitchen.Reverse(intoAnEmptyShelf);

        Assert.Equal(0.016m, (await kitchen.Ingredient(kitchen.Beef)).UnitCost);
        Assert.Equal(0.002m, (await kitchen.Ingredient(kitchen.Onion)).UnitCost);
        Assert.Equal(320, (await kitchen.Reports.Value(kitchen.Manager, StockCycle.AllDays))[0].Worth);
        await kitchen.AssertBooksAgree();
    }

    [Fact]
    public async Task Waste_takes_no_more_than_there_is_but_a_mistake_can_always_be_reversed()
    {
        await using var kitchen = await Kitchen.Open();
        var delivery = await kitchen.Receive(kitchen.Onion, 500);
        await kitchen.Waste(kitchen.Onion, 1_200);

        Assert.IsType<InsufficientStock>((await kitchen.Waste(kitchen.Onion, 301)).Refusal);
        Assert.Null((await kitchen.Reverse(delivery)).Refusal);
        Assert.Equal(-200, await kitchen.Level(kitchen.Onion));
    }

    [Theory, EveryDatabase]
    public async Task A_wasted_dish_takes_its_whole_recipe_and_is_reversed_whole(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);

        var lost = (await kitchen.Get<WasteDish>().Run(kitchen.Staff, new DishWaste(kitchen.Burger, 2, "Dropped"))).Value;
        Assert.Equal((19_700, 4_940, 960), await kitchen.Levels());
        Assert.Equal(3, (await kitchen.Get<LedgerQueries>().Waste(kitchen.Staff, new(Search: "burger"))).Total);

        await kitchen.Reverse(lost[1]);
        Assert.Equal((20_000, 5_000, 1_000), await kitchen.Levels());
        Assert.Equal("already_reversed", (await kitchen.Reverse(lost[0])).Refusal?.Code);
    }

    [Theory, EveryDatabase]
    public async Task Reversing_what_a_count_has_since_corrected_explains_the_variance_and_moves_no_stock(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var neverCame = await kitchen.Receive(kitchen.Onion, 5_000);
        await kitchen.Count(kitchen.Onion, 1_000);

        await kitchen.Reverse(neverCame);

        Assert.Equal(1_000, await kitchen.Level(kitchen.Onion));
        Assert.Empty(await kitchen.Reports.Use(kitchen.Manager, StockCycle.AllDays));
        Assert.All(
            await kitchen.Movements(kitchen.Onion),
            movement => Assert.True(movement.BalanceAfter >= Quantity.Zero));
        await kitchen.AssertBooksAgree();
    }
}
