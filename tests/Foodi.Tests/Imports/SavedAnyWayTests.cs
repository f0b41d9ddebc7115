using Foodi.Domain.Imports;

namespace Foodi.Tests.Imports;

/// <summary>Each kind of file, saved in each way, into a restaurant of its own; and then once more.</summary>
public sealed class SavedAnyWayTests
{
    private static readonly Measure Grams = new("g"), Kilos = new("kg"), Litres = new("l"), Pieces = new("pc");

    [Fact]
    public Task Ingredients() => EveryWay(
        ImportKind.Ingredients,
        [
            ["sku", "name", "unit", "quantity", "full_level", "threshold_percent", "price", "supplier"],
            ["00123", "Crème fraîche", Litres, 1.5m, 4m, 25m, new Price(3.25m), "Müller"],
            ["#FLOUR", "Flour", Grams, 12500m, 25000m, 12.5m, new Price(0.0009m), "Müller"],
            ["EGG", "Egg", Pieces, 1200m, null, null, new Price(0.2m), null],
        ],
        async restaurant =>
            (await restaurant.Exported("ingredients")).Where(row => !row.Contains(",50,0.0", StringComparison.Ordinal)),
        "00123,Crème fraîche,l,1.5,4,25,3.25,Müller,,no,active",
        "EGG,Egg,pc,1200,1200,50,0.2,,,no,active",
        "#FLOUR,Flour,g,12500,25000,12.5,0.0009,Müller,,no,active");

    [Fact]
    public Task Menu() => EveryWay(
        ImportKind.Menu,
        [
            ["product_sku", "product", "category", "price", "ingredient_sku", "quantity", "unit"],
            ["007", "Rôti", "Entrées", new Price(1250.5m), "BEEF", 1500m, Grams],
            ["007", "Rôti", "Entrées", new Price(1250.5m), "ONION", 0.25m, Kilos],
            ["#TOAST", "Toast", null, new Price(4m), "CHEESE", 42.5m, Grams],
        ],
        async restaurant => (await restaurant.Exported("menu")).Skip(3),
        "007,Rôti,Entrées,1250.5,BEEF,1500,g,Beef,active",
        "007,Rôti,Entrées,1250.5,ONION,0.25,kg,Onion,active",
        "#TOAST,Toast,,4,CHEESE,42.5,g,Cheese,active");

    [Fact]
    public Task Count() => EveryWay(
        ImportKind.Count,
        [["sku", "quantity", "unit", "name"], ["BEEF", 18.25m, Kilos, "Bœuf"], ["CHEESE", 4750m, Grams, "Comté"]],
        async restaurant => [$"{await restaurant.Levels()}"],
        "(18250, 4750, 1000)");

    [Fact]
    public Task Sales() => EveryWay(
        ImportKind.Sales,
        [
            ["order", "placed_at", "product_sku", "quantity", "product", "unit_price"],
            ["0042", new DateTime(2026, 3, 4, 19, 30, 0), null, 2m, "Burger", new Price(8.5m)],
            ["#Zoë-1", new DateTime(2026, 3, 25, 8, 5, 0), null, 1000m, "Burger", new Price(9m)],
        ],
        async restaurant => [.. await restaurant.Exported("sales"), $"{await restaurant.Levels()}"],
        "0042,2026-03-04 19:30:00,,2,Burger,8.5",
        "#Zoë-1,2026-03-25 08:05:00,,1000,Burger,9",
        "(-130300, -25060, -19040)");

    private static async Task EveryWay(
        ImportKind kind,
        object?[][] table,
        Func<Restaurant, Task<IEnumerable<string>>> look,
        params string[] expected)
    {
        await using var kitchen = await Kitchen.Open(Db.Sqlite, "--Foodi:Smtp:Host=");
        await Assert.AllAsync(Savings.Of(table), async saving =>
        {
            var restaurant = await kitchen.OpenRival();
            var first = (await restaurant.Import(kind, saving.File)).Counts;
            var again = (await restaurant.Import(kind, saving.File)).Counts;

            Assert.Equal(expected, await look(restaurant));
            Assert.Equal((0, 0, first.Created + first.Updated), again);
        });
    }
}
