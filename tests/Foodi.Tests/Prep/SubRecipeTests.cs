using Foodi.Data.Prep;
using Foodi.Domain.Stock;

namespace Foodi.Tests.Prep;

public sealed class SubRecipeTests
{
    [Theory, EveryDatabase]
    public async Task A_batch_takes_the_raw_adds_what_it_weighs_and_shows_the_shortfall(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var diced = await kitchen.AddSubRecipe("Diced onion", Source.Batch, 850, (kitchen.Onion, 1_000, "g"));

        await kitchen.Prep(diced, actual: 800);

        var batch = Assert.Single((await kitchen.Get<PrepQueries>().Batches(kitchen.Staff, new())).Items);
        Assert.Equal(
            (0, 800, 50),
            (await kitchen.Level(kitchen.Onion), await kitchen.Level(diced), batch.Shortfall.In(Unit.Gram)));
        Assert.Equal(0.0025m, (await kitchen.Ingredient(diced)).UnitCost);
        Assert.IsType<InsufficientStock>((await kitchen.Prep(diced, times: 0.5m)).Refusal);

        await kitchen.Sell(await kitchen.AddDish("Hot dog", (diced, 30, "g")), 1);
        Assert.Equal((0, 770), (await kitchen.Level(kitchen.Onion), await kitchen.Level(diced)));
        await kitchen.AssertBooksAgree();
    }

    [Theory, EveryDatabase]
    public async Task What_is_made_to_order_takes_its_ingredients_at_any_depth(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var relish = await kitchen.AddSubRecipe("Relish", Source.MadeToOrder, 300, (kitchen.Onion, 100, "g"));
        var sauce =
            await kitchen.AddSubRecipe("Sauce", Source.MadeToOrder, 100, (relish, 60, "g"), (kitchen.Cheese, 50, "g"));
        var melt = await kitchen.AddDish("Melt", (sauce, 50, "g"), (kitchen.Onion, 10, "g"));
        Assert.Equal(
            (50, "ONION", 0.27m),
            await kitchen.Dish(melt) is var dish ? (dish.PortionsLeft, dish.LimitedBy[0].Sku, dish.FoodCost) : default);

        await kitchen.Sell(melt, 50);

        Assert.Equal((20_000, 3_750, 0), await kitchen.Levels());
        Assert.Empty(await kitchen.Movements(sauce));
        Assert.Equal("made_to_order", (await kitchen.Count(sauce, 5)).Refusal?.Code);
        Assert.Contains("Sauce", (await kitchen.Edit(relish, new() { Status = "discontinued" })).Refusal?.Message);
    }

    [Theory, EveryDatabase]
    public async Task A_cycle_is_refused_and_named(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var stock = await kitchen.AddSubRecipe("Stock", Source.Batch, 100, (kitchen.Beef, 100, "g"));
        var gravy = await kitchen.AddSubRecipe("Gravy", Source.MadeToOrder, 100, (stock, 100, "g"));
        var glaze = await kitchen.AddSubRecipe("Glaze", Source.Batch, 100, (gravy, 100, "g"));

        var around = await kitchen.SubRecipe(stock, "Stock", Source.Batch, 100, (kitchen.Beef, 1, "g"), (glaze, 1, "g"));
        var direct = await kitchen.SubRecipe(glaze, "Glaze", Source.Batch, 100, (glaze, 1, "g"));

        Assert.Equal("A recipe cannot contain itself: Stock → Glaze → Gravy → Stock.", around.Refusal?.Message);
        Assert.Equal("A recipe cannot contain itself: Glaze → Glaze.", direct.Refusal?.Message);
    }

    [Fact]
    public async Task Twenty_levels_that_each_use_the_last_twice_and_multiply_are_a_shortage_and_no_hang()
    {
        await using var kitchen = await Kitchen.Open();
        var (left, right) = (kitchen.Beef, kitchen.Cheese);
        for (var level = 0; level < 20; level++)
        {
            (int, decimal, string)[] both = [(left, 900, "kg"), (right, 900, "kg")];
            (left, right) = (
                await kitchen.AddSubRecipe($"Left {level}", Source.MadeToOrder, 0.001m, both),
                await kitchen.AddSubRecipe($"Right {level}", Source.MadeToOrder, 0.001m, both));
        }

        var refused = await kitchen.Order((await kitchen.AddDish("Feast", (left, 900, "kg")), 10_000));

        Assert.Equal(2, Assert.IsType<InsufficientStock>(refused.Refusal).Shortages.Count);
    }
}
