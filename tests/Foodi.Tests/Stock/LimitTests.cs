using Foodi.Data.Boards;
using Foodi.Data.Menu;
using Foodi.Data.Stock;
using Foodi.Domain.Imports;
using Foodi.Domain.Stock;

namespace Foodi.Tests.Stock;

public sealed class LimitTests
{
    private const string MenuHeader = "product,sub_recipe,sub_recipe_yield,ingredient,quantity,unit\n";

    [Theory, InlineData(false), InlineData(true)]
    public async Task A_file_that_nests_sub_recipes_over_20_deep_is_refused(bool outermostFirst)
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Import(ImportKind.Ingredients, "name,unit\n" + Rows(0, 3_000, i => $"S{i},g"));

        var refused = await kitchen.Import(ImportKind.Menu, Chain(2_999));
        var accepted = await kitchen.Import(ImportKind.Menu, Chain(20));

        Assert.Contains("at most 20 deep", refused.Faults[0].Message);
        Assert.Equal((0, 20, 0), accepted.Counts);
        Assert.Equal(
            "recipe_too_deep",
            (await kitchen.SubRecipe(null, "Top", Source.Batch, 1, (24, 1, "g"))).Refusal?.Code);
        Assert.Equal(
            "recipe_too_deep",
            (await kitchen.SubRecipe(4, "S0", Source.Batch, 1, (kitchen.Beef, 1, "g"))).Refusal?.Code);

        string Chain(int depth) => MenuHeader + Rows(1, depth, i =>
            (outermostFirst ? depth + 1 - i : i) is var n ? $"S{n},made_to_order,1,S{n - 1},1,g" : "");
    }

    [Fact]
    public async Task A_chain_of_10000_that_is_already_stored_opens_and_sells()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Import(ImportKind.Ingredients, "name,unit\n" + Rows(0, 10_000, i => $"S{i},g"));
        await kitchen.Database.Sql("""
            UPDATE Ingredients SET Source = 'MadeToOrder', Yield = 1000000 WHERE Id > 3;
            INSERT INTO SubRecipeLines (MadeId, Position, IngredientId, Amount, Unit)
                SELECT Id, 0, Id - 1, 1000000, 'g' FROM Ingredients WHERE Id > 3;
            """);

        await kitchen.Sell(await kitchen.AddDish("Deep", (10_003, 10, "g")), 1);

        Assert.Equal(990, await kitchen.Level(kitchen.Onion));
        Assert.Equal(2, (await kitchen.Get<ProductQueries>().List(kitchen.Manager, new(), status: null)).Total);
        Assert.Equal(3, (await kitchen.Get<BoardQueries>().Stock(kitchen.Manager)).Lines.Count);
    }

    [Theory, EveryDatabase]
    public async Task Reports_and_the_forecast_sum_more_than_any_shelf_holds(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (api, sand) = (await kitchen.Api(), await kitchen.AddIngredient("Sand", 0));
        for (var i = 0; i < 10; i++)
        {
            await kitchen.Receive(sand, 1e12m);
            await kitchen.Waste(sand, 1e12m);
        }

        kitchen.NextNoon();

        Assert.Equal(1e13m, (decimal)(await api.Get("reports/use")).Data["rows"]![0]!["wasted"]!);
        foreach (var path in (string[])["reports/waste", "reports/stock-value", "reports/sales", "forecasts"])
        {
            Assert.Equal(200, (await api.Get(path)).Status);
        }

        await kitchen.AssertBooksAgree();
    }

    [Fact]
    public async Task Sending_back_a_cost_that_a_delivery_has_since_changed_revalues_nothing()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, flour) = (await kitchen.Api(), await kitchen.AddIngredient("Flour", 10, "kg", price: 2));
        var version = (await kitchen.Ingredient(flour)).Version;
        await kitchen.Buy(flour, 10, price: 4);

        var stale = await api.Patch($"inventory-items/{flour}", new { name = "Rye", price = 2, version });
        var renamed = await api.Patch($"inventory-items/{flour}", new { name = "Rye", version });

        Assert.Equal(("edit_conflict", 200, 3), (stale.Code, renamed.Status, (int)renamed.Data["price"]!));
    }

    [Fact]
    public async Task Sub_recipes_that_differ_only_in_an_accent_both_exist()
    {
        await using var kitchen = await Kitchen.Open();

        await kitchen.AddSubRecipe("Pâte", Source.Batch, 100, (kitchen.Beef, 1, "g"));
        var second = await kitchen.AddSubRecipe("Pâté", Source.Batch, 100, (kitchen.Beef, 1, "g"));

        Assert.Equal("PATE-2", (await kitchen.Ingredient(second)).Sku);
        Assert.Equal(
            "duplicate_sku",
            (await kitchen.SubRecipe(null, "pâté", Source.Batch, 1, (kitchen.Beef, 1, "g"))).Refusal?.Code);
    }

    [Theory, InlineData("0.1.0-sqlite.db"), InlineData("0.1.0-postgresql.sql")]
    public async Task A_search_finds_other_spellings_in_what_is_new_and_in_what_a_release_stored(string release)
    {
        var database = await Releases.ReleaseTests.Load(release);
        await database.Sql("""UPDATE "Ingredients" SET "SearchText" = 'old chef’s œufs weißwurst' WHERE "Id" = 1""");
        await using var kitchen = await Kitchen.Reopen(database, DateTimeOffset.UtcNow);
        var own = kitchen.Merchant(1);
        await own.AddIngredient("Chef’s Œufs Weißwurst", 1);

        foreach (var search in (string[])["chef's", "oeufs", "WEISSWURST", "Œufs Weißwurst"])
        {
            Assert.Equal(2, (await own.Get<IngredientQueries>().List(own.Manager, new(Search: search), new())).Total);
        }
    }

    private static string Rows(int first, int count, Func<int, string> row) =>
        string.Join('\n', Enumerable.Range(first, count).Select(row));
}
