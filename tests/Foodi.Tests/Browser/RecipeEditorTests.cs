using Foodi.Domain.Menu;
using static Microsoft.Playwright.Assertions;

namespace Foodi.Tests.Browser;

public sealed class RecipeEditorTests
{
    private const string AddLine = "Add an ingredient or a dish";

    private static readonly string[] Toppings = ["Ham", "Olives", "Mushrooms", "Peppers", "Anchovies"];

    [Theory, InlineData(1440), InlineData(390)]
    public async Task A_pizza_in_three_sizes_with_five_toppings_takes_two_presses_and_seventeen_fields(int width)
    {
        await using var kitchen = await Kitchen.Open();
        foreach (var name in Toppings.Concat(["Flour", "Tomato"]))
        {
            await kitchen.AddIngredient(name, 5, "kg", price: 2);
        }

        await using var chef = await Tab.SignIn(kitchen, "/menu/new", width: width);
        await chef.Page.EvaluateAsync(
            """
            () => {
                window.effort = { presses: 0, fields: 0 };
                addEventListener("pointerdown", () => effort.presses++, true);
                addEventListener("input", () => effort.fields++, true);
            }
            """);

        await chef.Fill("Name", "Pizza");
        await chef.Fill("Price", "10");
        await chef.Pick(AddLine, "200 g flour");
        await chef.Pick(AddLine, "80g tomato");
        await chef.Pick(AddLine, "110 cheese");
        await chef.Sees("Food cost $1.55 Margin $8.45", ".running-total");
        await chef.Press("Add sizes");
        await chef.Fill("Price change of Small", "-2");
        await chef.Fill("Price change of Large", "3");
        foreach (var topping in Toppings)
        {
            await chef.Pick("Add a modifier", $"30 g {topping}");
            var price = $"Price change of Extra {topping.ToLowerInvariant()}";
            await Expect(chef.Field(price)).ToBeFocusedAsync();
            await chef.Fill(price, "1");
        }

        await chef.Check("pizza");
        await chef.Press("Save");
        await chef.Sees("Pizza saved.");

        Assert.Equal("2 and 17", await chef.Page.EvaluateAsync<string>("`${effort.presses} and ${effort.fields}`"));
        var pizza = await kitchen.Dish(2);
        Assert.Equal(
            [(-2, 0.75m), (0, null), (3, 1.5m)],
            pizza.Modifiers.Take(3).Select(size => (size.Price, size.Scale)));
        Assert.Equal(Toppings, pizza.Modifiers.Skip(3).Select(topping => topping.Recipe.Single().Name));
    }

    [Fact]
    public async Task A_new_ingredient_and_a_missing_weight_are_entered_without_leaving_the_dish()
    {
        await using var kitchen = await Kitchen.Open();
        var egg = await kitchen.AddIngredient("Egg", 30, "pc", price: 0.3m);
        await using var chef = await Tab.SignIn(kitchen, "/menu/new", width: 390);
        await chef.Fill("Name", "Custard");
        await chef.Fill("Price", "5");

        await chef.Pick(AddLine, "110 g egg");
        await chef.Page.GetByLabel("How many grams is one piece?").FillAsync("55");
        await chef.Sees("Food cost $0.00");
        await chef.Check("conversion");
        await chef.Press("Remember");
        await chef.Sees("Food cost $0.60");
        await chef.Pick(AddLine, "200 ml cream");
        await chef.Fill("In stock now", "2");
        await chef.Check("new-ingredient");
        await chef.Finish("Save");
        await chef.Fill("Yield of Cream, in percent", "0");
        await chef.Press("Save");
        await chef.Sees("from 1 to 100", ".field-error");
        await chef.Check("yield-error");
        await chef.Fill("Yield of Cream, in percent", "80");
        await chef.Press("Save");
        await chef.Sees("Custard saved.");

        await kitchen.Sell(2, 1);
        Assert.Equal((28, 1.75m), (await kitchen.Level(egg), await kitchen.Level(egg + 1)));
    }

    [Fact]
    public async Task Half_an_onion_is_a_piece_whose_weight_is_asked_for_and_answered_with_enter()
    {
        await using var kitchen = await Kitchen.Open();
        await using var chef = await Tab.SignIn(kitchen, "/menu/new");
        await chef.Fill("Name", "Soup");
        await chef.Fill("Price", "5");

        await chef.Pick(AddLine, "1 1/2 onion");
        await chef.Press("Save");
        await chef.Sees("first say what a piece weighs.", ".field-error");
        await chef.Page.GetByLabel("How many grams is one piece?").FillAsync("100");
        await chef.Page.Keyboard.PressAsync("Enter");

        await chef.Sees("Food cost $0.30");
    }

    [Fact]
    public async Task A_dish_is_duplicated_and_a_group_is_copied_and_the_till_asks_for_its_choice()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Get<SaveProduct>().Run(kitchen.Manager, id: null, new("Fries", 3, [])
        {
            Modifiers = [new("Regular", 0, Group: "Size"), new("Double", 4, Group: "Size", Scale: 2)],
            RequiredGroups = ["Size"],
        });
        await using var chef = await Tab.SignIn(kitchen, $"/menu/{kitchen.Burger}");

        await chef.Follow("Duplicate");
        await Expect(chef.Field("Name")).ToHaveValueAsync("Burger (copy)");
        await chef.Fill("Name", "Special");
        await chef.Press("Copy from another dish");
        await chef.Choose("Copy", "Fries: Size");
        await chef.Pick("Add a modifier", "no onion");
        await chef.Press("Save");
        await chef.Sees("Special saved.");

        await chef.Follow("Till");
        await chef.Tile("Special").ClickAsync();
        await chef.Press("Done");
        await chef.Sees("Choose one.", "[role=dialog]");
        await chef.Check("required-choice");
        await chef.Press("Double +$4.00");
        await chef.Press("No onion");
        await chef.Finish("Done");
        await chef.PlaceOrder();
        await chef.Sees("$13.50", ".basket .notice");

        Assert.Equal((19_700, 4_940, 1_000), await kitchen.Levels());
    }

    [Fact]
    public async Task A_cycle_of_set_meals_is_refused_beside_the_recipe_and_the_input_stays()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen
            .Get<SaveProduct>()
            .Run(kitchen.Manager, id: null, new("Meal", 12, [new(Quantity: 1, ProductId: kitchen.Burger)]));
        await using var chef = await Tab.SignIn(kitchen, $"/menu/{kitchen.Burger}");

        await chef.Pick(AddLine, "2 meal");
        await chef.Press("Save");

        await chef.Sees("A recipe cannot contain itself: Burger → Meal → Burger.", ".type-ahead .field-error");
        await Expect(chef.Field("Amount of Meal")).ToHaveValueAsync("2");
        Assert.Empty((await kitchen.Dish(kitchen.Burger)).Parts);
    }

    [Fact]
    public async Task A_line_that_is_typed_and_not_added_stops_the_save_until_it_is_added_or_cleared()
    {
        await using var kitchen = await Kitchen.Open();
        await using var chef = await Tab.SignIn(kitchen, "/menu/new");
        await chef.Fill("Name", "Slaw");
        await chef.Fill("Price", "3");
        await chef.Fill(AddLine, "50 g onion");
        await chef.Fill("Add a modifier", "30 g cheese");

        await chef.Press("Save");
        await chef.Sees("“50 g onion” is not added yet.", ".field-error");
        await chef.Sees("“30 g cheese” is not added yet.");
        await chef.Check("line-not-added");
        await chef.Field(AddLine).PressAsync("Enter");
        await chef.Field("Add a modifier").PressAsync("Escape");
        await Expect(chef.Page.Locator(".field-error")).ToHaveCountAsync(0);
        await chef.Press("Save");

        await chef.Sees("Slaw saved.");
        var slaw = await kitchen.Dish(2);
        Assert.Equal(("Onion", 0), (Assert.Single(slaw.Recipe).Name, slaw.Modifiers.Count));
    }

    [Fact]
    public async Task A_name_that_matches_nothing_stops_the_save_only_while_it_is_in_its_field()
    {
        await using var kitchen = await Kitchen.Open();
        await using var chef = await Tab.SignIn(kitchen, "/counts/areas/new");
        await chef.Fill("Name", "Fridge");
        await chef.Pick("Add an ingredient", "beef");
        await chef.Fill("Add an ingredient", "caviar");

        await chef.Page.Keyboard.PressAsync("Control+Enter");
        await chef.Sees("“caviar” is not added yet.", ".field-error");
        await chef.Field("Add an ingredient").PressAsync("Enter");
        await chef.Sees("Nothing matches “caviar”.");
        await chef.Press("Save");

        await chef.Sees("Fridge saved.");
    }

    [Fact]
    public async Task Lines_that_are_typed_without_waiting_for_the_suggestions_all_arrive()
    {
        await using var kitchen = await Kitchen.Open();
        await using var chef = await Tab.SignIn(kitchen, "/menu/new");

        await chef.Field(AddLine).PressSequentiallyAsync("200 g beef\n30 g cheese\n15 onion\n");

        await Expect(chef.Page.Locator(".recipe-line strong")).ToHaveTextAsync(["Beef", "Cheese", "Onion"]);
        await chef.Sees("Food cost $2.70");
    }
}
