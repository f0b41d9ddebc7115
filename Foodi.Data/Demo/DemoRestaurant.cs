using Foodi.Domain.Menu;
using Foodi.Domain.Stock;

namespace Foodi.Data.Demo;

/// <param name="Recipe">Amounts in grams, millilitres or pieces, by SKU.</param>
internal sealed record DemoDish(string Category, string Name, decimal Price, params (string Sku, decimal Amount)[] Recipe)
{
    public ProductDetails Details(IReadOnlyDictionary<string, Ingredient> stock)
    {
        var lines = Recipe.Select((line, position) =>
        {
            var unit = stock[line.Sku].Unit.Compatible.First(unit => unit.Size == 1);
            return new RecipeLine(position, stock[line.Sku].Id, Quantity.Taken(line.Amount, unit), unit);
        });
        return new ProductDetails(Name, Price, [.. lines], Category);
    }
}

internal sealed record DemoRestaurant(
    string Name,
    string Domain,
    Currency Currency,
    string TimeZone,
    Role Boss,
    IReadOnlyList<IngredientDetails> Pantry,
    IReadOnlyList<DemoDish> Dishes)
{
    public static DemoRestaurant BurgerBar { get; } = new(
        "Burger Bar",
        "burgerbar.example",
        new Currency("USD"),
        "America/Chicago",
        Role.Admin,
        [
            Item("BEEF", "Beef", 20_000, "g", 0.012m),
            Item("CHEESE", "Cheese", 5_000, "g", 0.009m),
            Item("ONION", "Onion", 1_000, "g", 0.002m),
        ],
        [
            new("Burgers", "Burger", 9.50m, ("BEEF", 150), ("CHEESE", 30), ("ONION", 20)),
            new("Burgers", "Double", 13.00m, ("BEEF", 300), ("CHEESE", 60), ("ONION", 20)),
            new("Burgers", "Plain Patty", 6.50m, ("BEEF", 150)),
        ]);

    public static DemoRestaurant Bistro { get; } = new(
        "Harbour Bistro",
        "bistro.example",
        new Currency("EUR"),
        "Europe/Lisbon",
        Role.Manager,
        BistroMenu.Pantry,
        BistroMenu.Dishes);

    public static IngredientDetails Item(string sku, string name, decimal full, string unit, decimal cost) =>
        IngredientDetails.Of(sku, name, Unit.Of(unit), Quantity.Added(full, Unit.Of(unit)), cost);

    public string EmailOf(Role role) => $"{Choices.Spell(role)}@{Domain}";
}
