using System.Globalization;
using Foodi.Domain.Menu;
using Foodi.Domain.Stock;

namespace Foodi.Tests.Menu;

public sealed class RecipeTests
{
    [Theory, EveryDatabase]
    public async Task A_yield_takes_more_and_a_conversion_takes_pieces_for_grams_and_litres_for_kilos(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (egg, oil) = (await kitchen.AddIngredient("Egg", 30, "pc"), await kitchen.AddIngredient("Oil", 2, "l"));
        var api = await kitchen.Api();
        await api.Patch($"inventory-items/{egg}", new { grams_per_piece = 55 });
        await api.Patch($"inventory-items/{oil}", new { grams_per_ml = 0.92 });
        object[] recipe =
        [
            new { inventory_item_id = kitchen.Onion, quantity = 85, unit = "g", yield_percent = 85 },
            new { inventory_item_id = egg, quantity = 110, unit = "g" },
            new { inventory_item_id = oil, quantity = 46, unit = "g" },
        ];

        await kitchen.Sell(
            (int)(await api.Post("products", new { name = "Tortilla", price = 8, recipe })).Data["id"]!,
            3);
        await api.Post($"inventory-items/{oil}/movements", new { kind = "delivery", quantity = 4.6, unit = "kg" });

        Assert.Equal(
            (700, 24, 6.85m),
            (await kitchen.Level(kitchen.Onion), await kitchen.Level(egg), await kitchen.Level(oil)));
    }

    [Fact]
    public async Task A_conversion_that_is_not_known_is_asked_for_and_one_that_is_used_cannot_be_forgotten()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, egg) = (await kitchen.Api(), await kitchen.AddIngredient("Egg", 30, "pc"));
        var dish = new
        {
            name = "Custard",
            price = 4,
            recipe = new[] { new { inventory_item_id = egg, quantity = 110, unit = "g" } },
        };

        var unknown = await api.Post("products", dish);
        await kitchen.Edit(egg, new() { GramsPerPiece = 55 });

        Assert.Contains("first say what a piece weighs (grams_per_piece)", unknown.Text);
        Assert.Equal(201, (await api.Post("products", dish)).Status);
        Assert.Equal(
            "conversion_in_use",
            (await api.Patch($"inventory-items/{egg}", new { clear_conversions = true })).Code);
    }

    [Theory]
    [InlineData("ukpt", "568.26125", "1 UK pt")]
    [InlineData("ukfloz", "28.413062", "1 UK fl oz")]
    [InlineData("ukgal", "4546.09", "1 UK gal")]
    [InlineData("pt", "473.176473", "1 US pt")]
    public async Task A_pint_says_whose_it_is(string unit, string millilitres, string label)
    {
        await using var kitchen = await Kitchen.Open();
        var beer = await kitchen.AddIngredient("Beer", 50_000, "ml");
        var glass = await kitchen.AddDish("Glass", (beer, 1, unit));

        await kitchen.Sell(glass, 1);

        var line = (await kitchen.Dish(glass)).Recipe[0];
        Assert.Equal(decimal.Parse(millilitres, CultureInfo.InvariantCulture), 50_000 - await kitchen.Level(beer));
        Assert.Equal(label, line.Amount.Describe(line.Unit));
    }

    [Theory, EveryDatabase]
    public async Task A_size_scales_the_recipe_and_a_removal_takes_out_whatever_else_was_chosen(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var recipe = Restaurant.Recipe((kitchen.Cheese, 110, "g"), (kitchen.Onion, 20, "g"));
        var pizza = await Save(kitchen, new("Pizza", 10, recipe)
        {
            Modifiers =
            [
                new("Large", 3, Restaurant.Recipe((kitchen.Cheese, 85, "g")), "Size"),
                new("Family", 8, Group: "Size", Scale: 2.5m),
                new("Beef", 2, Restaurant.Recipe((kitchen.Beef, 40, "g"))),
                new("No cheese", 0, Removes: [kitchen.Cheese]),
            ],
        });

        await Order(kitchen, pizza, "Large", "No cheese");
        Assert.Equal((20_000, 5_000, 980), await kitchen.Levels());
        await Order(kitchen, pizza, "Family", "Beef");
        Assert.Equal((19_960, 4_725, 930), await kitchen.Levels());
    }

    [Fact]
    public async Task Groups_that_differ_only_in_case_are_one()
    {
        await using var kitchen = await Kitchen.Open();
        var tea = await Save(
            kitchen,
            new("Tea", 2, [], Modifiers: [new("Small", 0, Group: "Size"), new("Large", 1, Group: "size")]));

        Assert.Equal(["Size", "Size"], tea.Modifiers.Select(modifier => modifier.Group));
        Assert.Contains("only one choice of Size", (await Order(kitchen, tea, "Small", "Large")).Text);
    }

    [Fact]
    public async Task A_sauce_that_has_never_been_prepped_costs_its_recipe()
    {
        await using var kitchen = await Kitchen.Open();
        var sauce = await kitchen.AddSubRecipe("Sauce", Source.Batch, 1_000, (kitchen.Beef, 500, "g"));

        Assert.Equal(1.2m, (await kitchen.Dish(await kitchen.AddDish("Pasta", (sauce, 200, "g")))).FoodCost);
    }

    [Theory, EveryDatabase]
    public async Task A_set_meal_needs_its_choice_and_takes_what_its_dishes_take_today(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var cola = await kitchen.AddIngredient("Cola", 10, "pc", price: 0.5m);
        var can = await kitchen.AddDish("Can", (cola, 1, "pc"));
        var meal = await Save(kitchen, new("Meal", 12, [new(Quantity: 2, ProductId: kitchen.Burger)])
        {
            Modifiers = [new("Cola", 0, [new(Quantity: 1, ProductId: can)], "Drink"), new("Water", 0, Group: "Drink")],
            RequiredGroups = ["drink"],
        });
        await kitchen
            .Get<SaveProduct>()
            .Run(kitchen.Manager, kitchen.Burger, new("Burger", 9, Restaurant.Recipe((kitchen.Beef, 100, "g"))));

        var unchosen = await Order(kitchen, meal);
        await Order(kitchen, meal, "Cola");

        Assert.Equal((422, "products[0].modifier_ids"), (unchosen.Status, unchosen.FaultyFields.Single()));
        Assert.Contains("Meal needs a choice of Drink.", unchosen.Text);
        Assert.Equal(((19_800, 5_000, 1_000), 9), (await kitchen.Levels(), await kitchen.Level(cola)));
        Assert.Equal((2.4m, 99), ((await kitchen.Dish(meal.Id)).FoodCost, (await kitchen.Dish(meal.Id)).PortionsLeft));
        await kitchen.Get<MarkSoldOut>().Run(kitchen.Manager, new(can, SoldOut: true));
        Assert.Equal(
            ("sold_out", 201),
            ((await Order(kitchen, meal, "Cola")).Code, (await Order(kitchen, meal, "Water")).Status));
    }

    [Theory, EveryDatabase]
    public async Task A_set_meal_cannot_contain_itself_or_lose_a_dish_and_comes_back_as_it_was_read(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (api, meal) =
            (await kitchen.Api(), await Save(kitchen, new("Meal", 12, [new(Quantity: 1, ProductId: kitchen.Burger)])));
        var feast = await Save(kitchen, new("Feast", 40, [new(Quantity: 4, ProductId: meal.Id)]));
        var (burger, before) = ($"products/{kitchen.Burger}", (await api.Get("products")).Text);

        var cycle = await api.Put(
            burger,
            new { name = "Burger", price = 9, recipe = new[] { new { product_id = feast.Id, quantity = 1 } } });
        var retired =
            await api.Put(burger, new { name = "Burger", price = 9, recipe = Array.Empty<int>(), status = "retired" });

        Assert.Equal(("recipe_cycle", "product_in_use"), (cycle.Code, retired.Code));
        Assert.EndsWith("Burger → Feast → Meal → Burger.", (string?)cycle.Json["detail"]);
        Assert.Equal(before, (await api.Get("products")).Text);
        var read = (await api.Get($"products/{feast.Id}")).Data;
        Assert.Equal(
            $"{read["recipe"]}",
            $"{(await api.Put($"products/{feast.Id}", read.ToJsonString())).Data["recipe"]}");
    }

    private static async Task<ProductSummary> Save(Kitchen kitchen, ProductFields dish) =>
        (await kitchen.Get<SaveProduct>().Run(kitchen.Manager, id: null, dish)).Value;

    private static async Task<ApiAnswer> Order(Kitchen kitchen, ProductSummary dish, params string[] chosen)
    {
        var modifier_ids =
            dish.Modifiers.Where(modifier => chosen.Contains(modifier.Name)).Select(modifier => modifier.Id);
        return await (await kitchen.Api())
            .Post("orders", new { products = new[] { new { product_id = dish.Id, quantity = 1, modifier_ids } } });
    }
}
