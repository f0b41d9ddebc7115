using static Microsoft.Playwright.Assertions;

namespace Foodi.Tests.Browser;

public sealed class DraftTests
{
    [Fact]
    public async Task A_half_written_dish_warns_before_it_is_left_and_outlives_a_restart()
    {
        await using var kitchen = await Kitchen.Open();
        using var link = new WeakLink(kitchen.Address);
        await using var owner = await Tab.SignIn(kitchen, $"{link.Address}/menu/new");
        await owner.Fill("Name", "Onion soup");
        await owner.Pick("Add an ingredient or a dish", "300 g onion");
        await owner.Until("Object.values(localStorage).some(draft => draft.includes('amount\":\"300'))");
        List<string> warnings = [];
        owner.Page.Dialog += (_, dialog) =>
        {
            warnings.Add(dialog.Message);
            _ = dialog.DismissAsync();
        };

        await owner.Follow("Stock");
        link.Drop();
        await owner.Sees(WeakLink.Lost);
        await owner.Fill("Price", "6");
        await owner.Choose("Unit of Onion", "kg");
        await kitchen.Restart();
        link.Recover();

        await owner.Sees("This is what you typed here before");
        await Expect(owner.Field("Price")).ToHaveValueAsync("6");
        await owner.Check("draft");
        await owner.Press("Save");
        await owner.Sees("Onion soup saved.");
        Assert.Contains("not saved yet", Assert.Single(warnings));
        Assert.Equal((6, 600), await kitchen.Dish(2) is var soup ? (soup.Price, soup.FoodCost) : default);
        await owner.Until("!Object.keys(localStorage).some(slot => slot.includes('draft'))");
    }

    [Fact]
    public async Task What_is_typed_into_a_dialog_as_the_link_drops_is_what_gets_saved()
    {
        await using var kitchen = await Kitchen.Open();
        using var link = new WeakLink(kitchen.Address);
        await using var owner = await Tab.SignIn(kitchen, $"{link.Address}/stock");
        await owner.Press("Receive Onion");
        await owner.Fill("Amount", "5");

        link.Stall();
        await owner.Fill("Amount", "500");
        await owner.Page.Keyboard.PressAsync("Tab");
        link.Drop();
        await owner.Sees(WeakLink.Lost);
        link.Recover();

        await owner.Finish("Receive");
        Assert.Equal(1_500, await kitchen.Level(kitchen.Onion));
    }

    [Fact]
    public async Task A_half_filled_dialog_outlives_a_restart_and_cancelling_it_forgets_it()
    {
        await using var kitchen = await Kitchen.Open();
        var noon = kitchen.NextNoon();
        await using var owner = await Tab.SignIn(kitchen, "/stock", width: 390);
        await owner.Press("Receive Onion");
        await owner.Fill("Amount", "2");
        await owner.Choose("Unit", "kg");
        await owner.Press("Yesterday");
        await owner.Until("Object.values(localStorage).some(draft => /\"kg\".*T12:0/.test(draft))");

        await kitchen.Restart();
        await owner.Sees("“Receive Onion” was not saved");
        await owner.Check("dialog-interrupted");
        await owner.Press("Receive Onion");
        await owner.Sees("This is what you typed here before");
        await owner.Check("dialog-draft");
        await owner.Finish("Receive");

        var delivery = (await kitchen.Movements(kitchen.Onion))[0];
        Assert.Equal((2_000, noon.AddDays(-1).Date), (delivery.Amount.In(Unit.Gram), delivery.Moment.Date));

        await owner.Press("Receive Onion");
        await owner.Fill("Amount", "7");
        await owner.Until("Object.values(localStorage).some(draft => draft.includes('amount\":\"7'))");
        await owner.Finish("Cancel");
        await owner.Until("!Object.keys(localStorage).some(slot => slot.includes('draft'))");
    }

    [Fact]
    public async Task A_note_for_the_kitchen_outlives_a_restart()
    {
        await using var kitchen = await Kitchen.Open();
        await using var till = await Tab.SignIn(kitchen, "/till");
        await till.Tile("Burger").ClickAsync();
        await till.Press("Note for the whole order");
        await till.Fill("Note for the kitchen", "Nut allergy");
        await till.Until("Object.values(localStorage).some(draft => draft.includes('note\":\"Nut allergy'))");

        await kitchen.Restart();
        await till.Sees("“Note for the whole order” was not saved");
        await till.Press("Note for the whole order");
        await till.Sees("This is what you typed here before");
        await till.Finish("Done");

        await till.Sees("Nut allergy", ".basket");
    }

    [Fact]
    public async Task A_draft_whose_answer_never_came_says_that_it_was_saved_and_can_become_another_entry()
    {
        await using var kitchen = await Kitchen.Open();
        await using var owner = await Tab.SignIn(kitchen, "/stock");
        await owner.Press("Receive Onion");
        await owner.Fill("Amount", "200");
        await owner.Until("Object.values(localStorage).some(draft => draft.includes('amount\":\"200'))");
        var kept = await owner.Page.EvaluateAsync<string>("JSON.stringify(localStorage)");
        await owner.Finish("Receive");
        await owner.Until("!Object.keys(localStorage).some(slot => slot.includes('draft'))");
        await owner.Page.EvaluateAsync("kept => Object.assign(localStorage, JSON.parse(kept))", kept);

        await owner.Press("Receive Onion");
        await owner.Sees("You typed this here before, and it was saved.");
        await owner.Fill("Amount", "30");
        await owner.Field("Amount").PressAsync("Enter");
        await owner.Sees("This would be a second entry.");
        Assert.Equal(1_200, await kitchen.Level(kitchen.Onion));
        await owner.Finish("Save this too");

        Assert.Equal(1_230, await kitchen.Level(kitchen.Onion));
    }
}
