using System.Text.Json.Nodes;
using Bunit;
using Foodi.Data.Boards;
using Foodi.Data.Sales;
using Foodi.Web.Menu;
using Foodi.Web.PointOfSale;
using Foodi.Web.Stock.Movements;
using Microsoft.Extensions.DependencyInjection;
using MudBlazor;

namespace Foodi.Tests.Menu;

/// <summary>A pizza that has no recipe but those of its sizes, by itself and in set meals. Cheese costs 0.01 a gram.</summary>
public sealed class RequiredChoiceTests
{
    [Fact]
    public async Task Its_food_cost_and_margin_are_a_range_over_its_sizes_and_its_portions_those_of_the_smallest()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, cheese, pizza) = await OpenPizzeria(kitchen);
        var meal = await AddDish(api, "Meal", 15, Part(pizza, 2));

        Assert.Equal("1 to 3, margin 7 to 9, 10 left", Figures(pizza));
        Assert.Equal("2 to 6, margin 9 to 13, 5 left", Figures(meal));
        await using var screen = await Screen.For(kitchen, kitchen.Manager);
        await screen.Render<MenuPage>().Says("td", "Pizza\n10\n$8.00\n$1.00 to $3.00\n$7.00 to $9.00 75 % to 88 %");
        Assert.Equal(1000, await kitchen.Level(cheese));

        static string Figures(JsonNode dish) => $"{dish["food_cost"]} to {dish["food_cost_max"]}, "
            + $"margin {dish["margin"]} to {dish["margin_max"]}, {dish["portions_left"]} left";
    }

    [Theory, EveryDatabase]
    public async Task A_set_meal_asks_for_the_size_and_takes_it_at_the_meals_own_price(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (api, cheese, pizza) = await OpenPizzeria(kitchen);
        var feast = await AddDish(api, "Feast", 40, Part(await AddDish(api, "Meal", 15, Part(pizza, 1)), 2));

        var unsaid = await Order(api, feast);
        var large = await Order(api, feast, IdOf(feast["part_choices"], "Pizza: Large"));

        Assert.Contains("Feast needs a choice of Pizza: Size.", unsaid.Text);
        Assert.Equal((40, 400), ((decimal)large.Data["total"]!, await kitchen.Level(cheese)));
    }

    [Fact]
    public async Task A_dish_that_a_modifier_adds_is_asked_about_only_with_that_modifier()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, cheese, pizza) = await OpenPizzeria(kitchen);
        var modifiers = new[] { new { name = "With a pizza", price = 5, recipe = new[] { Part(pizza, 1) } } };
        var beer = (await api.Post("products", new { name = "Beer", price = 4, recipe = Array.Empty<int>(), modifiers })).Data;
        var (with, small) = (IdOf(beer["modifiers"], "With a pizza"), IdOf(beer["part_choices"], "Pizza: Small"));

        int[] statuses =
        [
            (await Order(api, beer)).Status,
            (await Order(api, beer, with)).Status,
            (await Order(api, beer, small)).Status,
            (await Order(api, beer, with, small)).Status,
        ];

        Assert.Equal([201, 422, 422, 201], statuses);
        Assert.Equal(900, await kitchen.Level(cheese));
    }

    [Fact]
    public async Task The_till_asks_for_the_size_of_a_meals_pizza()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, _, pizza) = await OpenPizzeria(kitchen);
        await AddDish(api, "Meal", 15, Part(pizza, 1));
        await using var screen = await Screen.For(kitchen, kitchen.Staff);
        var (dialog, till) = (screen.Render<MudDialogProvider>(), screen.Render<TillPage>());

        var picked = till.Press("button", "Meal");
        await dialog.Says(".pills strong", "Pizza: Size");
        await dialog.InvokeAsync(() => dialog.Find("form").SubmitAsync());
        await dialog.Shows(".field-error", "Choose one.");
        await dialog.Press(".pills button", "Large");
        await dialog.InvokeAsync(() => dialog.Find("form").SubmitAsync());
        await picked;

        await till.Says("*", "Meal (Pizza: Large)");
    }

    [Fact]
    public async Task Another_tills_meal_and_a_wasted_pizza_take_the_size_that_they_name()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, cheese, pizza) = await OpenPizzeria(kitchen);
        await AddDish(api, "Meal", 15, Part(pizza, 1));
        var (waste, small) = ($"products/{pizza["id"]}/waste", IdOf(pizza["modifiers"], "Small"));

        var sold = await api.Put("sales/pos/1", $$"""
            {"sold_at": "{{kitchen.Clock.GetUtcNow():O}}",
             "lines": [{"name": "Meal", "quantity": 1, "modifiers": ["Large"]}]}
            """);
        var unsaid = await api.Post(waste, new { quantity = 1 });
        await api.Post(waste, new { quantity = 1, modifier_ids = new[] { small } });

        Assert.True(sold.Status < 300, sold.Text);
        Assert.Contains("Pizza needs a choice of Size.", unsaid.Text);
        Assert.Equal(600, await kitchen.Level(cheese));
    }

    [Fact]
    public async Task A_meal_of_a_pizza_and_a_drink_runs_out_with_the_pizza()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, cheese, pizza) = await OpenPizzeria(kitchen);
        var cola = new { inventory_item_id = await kitchen.AddIngredient("Cola", 48, "pc"), quantity = 1 };
        var meal = (int)(await AddDish(api, "Meal", 15, Part(pizza, 1), cola))["id"]!;

        var stocked = await kitchen.Dish(meal);
        await kitchen.RunDownTo(cheese, 50);

        Assert.Equal((10, "Mozzarella"), (stocked.PortionsLeft, Assert.Single(stocked.LimitedBy).Name));
        Assert.True((await kitchen.Dish(meal)).IsSoldOut);
    }

    [Fact]
    public async Task Wasting_far_more_of_a_size_than_the_shelf_holds_is_a_question()
    {
        await using var kitchen = await Kitchen.Open();
        var (_, cheese, _) = await OpenPizzeria(kitchen);
        await using var screen = await Screen.For(kitchen, kitchen.Manager);
        var dialog = screen.Render<MudDialogProvider>();
        _ = dialog.InvokeAsync(() => screen.Services.GetRequiredService<IDialogService>().RecordWaste(null));

        await dialog.Press("button", "A whole dish");
        await dialog.Says("select", "Pizza");
        await dialog.InvokeAsync(() => dialog.Find("select").ChangeAsync(
            dialog.FindAll("option").Single(option => option.TextContent.Trim() == "Pizza").GetAttribute("value")!));
        await dialog.Press(".pills button", "Large");
        await dialog.Press(".pills button", "Burnt");
        await dialog.InvokeAsync(() => dialog.Find(".mud-input-control input").ChangeAsync("40"));
        await dialog.InvokeAsync(() => dialog.Find("form").SubmitAsync());

        await dialog.Says("form", "12 kg is at least ten times the 1 kg of Mozzarella");
        Assert.Equal(1000, await kitchen.Level(cheese));
    }

    [Fact]
    public async Task Sizes_that_only_scale_are_no_recipe_and_their_first_one_counts_for_past_sales()
    {
        await using var kitchen = await Kitchen.Open();
        var pizzeria = await kitchen.OpenEmpty();
        var api = new ApiClient(kitchen.Address, await pizzeria.Token());
        var cheese = await pizzeria.AddIngredient("Mozzarella", 1000);
        var pizza = (int)(await api.Post("products", PizzaWhoseLarge(""" "scale": 1.5, "recipe": [] """))).Data["id"]!;
        await api.Put("sales/pos/1", $$"""
            {"sold_at": "{{kitchen.Clock.GetUtcNow():O}}",
             "lines": [{"name": "Pizza", "quantity": 2, "modifiers": ["Large"]}]}
            """);
        var before = await State();

        await api.Put(
            $"products/{pizza}",
            PizzaWhoseLarge($$""" "recipe": [{"inventory_item_id": {{cheese}}, "quantity": 300}] """));

        Assert.Equal((false, false, 1, 1000), before);
        Assert.Equal((true, true, 0, 400), await State());

        static string PizzaWhoseLarge(string has) => $$"""
            {"name": "Pizza", "price": 8, "recipe": [], "required_groups": ["Size"],
             "modifiers": [{"name": "Large", "group": "Size", "price": 4, {{has}} }]}
            """;

        async Task<(bool HasRecipe, bool IsTicked, int SoldWithNone, decimal Cheese)> State() => (
            (await pizzeria.Dish(pizza)).HasRecipe,
            (await pizzeria.Get<FirstStepQueries>().Of(pizzeria.Manager)).HasRecipes,
            await pizzeria.Get<ItemQueries>().AwaitingRecipe(pizzeria.Manager),
            await pizzeria.Level(cheese));
    }

    [Fact]
    public async Task Another_tills_pizzas_with_no_size_are_asked_about_and_the_answer_leaves_those_with_one_alone()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, cheese, pizza) = await OpenPizzeria(kitchen);
        await api.Put("sales/pos/1", $$"""
            {"sold_at": "{{kitchen.Clock.GetUtcNow():O}}",
             "lines": [{"name": "Pizza", "quantity": 2}, {"name": "Pizza", "quantity": 1, "modifiers": ["Large"]}]}
            """);
        kitchen.Clock.Advance(TimeSpan.FromDays(10));
        await kitchen.State("2", kitchen.Clock.GetUtcNow(), new Domain.Sales.SaleLineFields(1, Name: "Tea"));
        await using var screen = await Screen.For(kitchen, kitchen.Manager);
        var (dashboard, page) = (screen.Render<Web.Stock.Dashboard.DashboardPage>(), screen.Render<Web.Sales.ToMatchPage>());
        await dashboard.Says(".till-notices", "Another till has sold 2 portions with no Size");
        await page.Says("strong", "2 × Pizza came with no Size");

        var item = Assert.Single(await kitchen.Get<Data.Sales.UnsaidChoiceQueries>().All(kitchen.Manager)).ItemId;
        await api.Put($"unmatched-items/{item}", new { product_id = pizza["id"], modifier_id = IdOf(pizza["modifiers"], "Small") });

        Assert.Equal(500, await kitchen.Level(cheese));
        Assert.Empty(await kitchen.Get<Data.Sales.UnsaidChoiceQueries>().All(kitchen.Manager));
        await kitchen.AssertBooksAgree();
    }

    private static async Task<(ApiClient Api, int Cheese, JsonNode Pizza)> OpenPizzeria(Kitchen kitchen)
    {
        var (api, cheese) = (await kitchen.Api(), await kitchen.AddIngredient("Mozzarella", 1000, price: 0.01m));
        var pizza = await api.Post("products", $$"""
            {"name": "Pizza", "price": 8, "recipe": [], "required_groups": ["Size"], "modifiers": [
              {"name": "Small", "group": "Size", "price": 0, "recipe": [{"inventory_item_id": {{cheese}}, "quantity": 100}]},
              {"name": "Large", "group": "Size", "price": 4, "recipe": [{"inventory_item_id": {{cheese}}, "quantity": 300}]}]}
            """);
        return (api, cheese, pizza.Data);
    }

    private static object Part(JsonNode dish, int quantity) => new { product_id = (int)dish["id"]!, quantity };

    private static async Task<JsonNode> AddDish(ApiClient api, string name, decimal price, params object[] recipe) =>
        (await api.Post("products", new { name, price, recipe })).Data;

    private static int IdOf(JsonNode? options, string name) =>
        (int)options!.AsArray().Single(option => (string?)option!["name"] == name)!["id"]!;

    private static Task<ApiAnswer> Order(ApiClient api, JsonNode dish, params int[] ids) =>
        api.Post("orders", new { products = new[] { new { product_id = (int)dish["id"]!, quantity = 1, modifier_ids = ids } } });
}
