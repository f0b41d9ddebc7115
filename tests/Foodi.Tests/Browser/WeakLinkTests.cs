using Foodi.Data.Counts;
using Foodi.Data.Orders;
using Foodi.Domain.Counts;
using Foodi.Domain.Menu;
using Foodi.Web.Access;
using Foodi.Web.Orders;
using Foodi.Web.Screens.Forms;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using static Microsoft.Playwright.Assertions;

namespace Foodi.Tests.Browser;

public sealed class WeakLinkTests
{
    private const string Lost = "No connection. Reconnecting";

    [Fact]
    public async Task Taps_made_in_a_stall_place_no_order_but_the_one_shown()
    {
        await using var kitchen = await Kitchen.Open();
        using var link = new WeakLink(kitchen.Address);
        await using var till = await Tab.SignIn(kitchen, $"{link.Address}/till");
        await till.Tile("Burger").ClickAsync();
        await till.Sees("$9.50", ".place");

        link.Stall();
        await till.Page.EvaluateAsync(
            "['.tile', '.tile', '.tile', '.place'].forEach(it => document.querySelector(it).click())");
        await till.Sees(Lost);
        await till.Check("lost");
        await till.Page.EvaluateAsync("document.querySelector('.tile').click()");
        link.Recover();

        await till.Sees("Nothing was placed, because the screen had not caught up");
        await till.Sees("$38.00", ".place");
        Assert.Equal(0, (await kitchen.Get<OrderQueries>().List(kitchen.Staff, new())).Total);
        await till.PlaceOrder();
        await till.Sees("Order 1 placed 4 × Burger");
    }

    [Fact]
    public async Task A_press_that_was_made_on_an_older_price_is_not_applied_to_the_newer()
    {
        await using var kitchen = await Kitchen.Open();
        using var link = new WeakLink(kitchen.Address);
        await using var till = await Tab.SignIn(kitchen, $"{link.Address}/till");
        await till.Tile("Burger").ClickAsync();
        await till.Sees("$9.50", ".place");

        link.Stall();
        await till.Page.EvaluateAsync("document.querySelector('.place').click()");
        await kitchen.Get<SaveProduct>().Run(kitchen.Manager, kitchen.Burger, new ProductFields("Burger", 12, []));
        await till.Sees(Lost);
        link.Recover();

        await till.Sees("the order now comes to 12.00");
        Assert.Equal(0, (await kitchen.Get<OrderQueries>().List(kitchen.Staff, new())).Total);
    }

    // The page's clock is the test's here, so this counts the page's seconds and not the machine's.
    [Fact]
    public async Task Three_seconds_of_silence_are_enough_for_a_page_to_say_so()
    {
        await using var kitchen = await Kitchen.Open();
        using var link = new WeakLink(kitchen.Address);
        await using var tab = await Tab.Open(link.Address);
        await tab.Page.Clock.InstallAsync();
        await tab.SignInAt("/stock");

        link.Stall();
        await tab.Page.Clock.RunForAsync(3000);

        Assert.True(await tab.Page.Locator(".link-lost").IsVisibleAsync());
        link.Recover();
        await Expect(tab.Page.Locator(".link-lost")).ToBeHiddenAsync();
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task Lines_counted_offline_are_saved_with_the_times_they_were_typed(bool foodiRestarts)
    {
        await using var kitchen = await Kitchen.Open();
        var sheet = await kitchen.CountSheet();
        using var link = new WeakLink(kitchen.Address);
        await using var phone = await Tab.Open(link.Address, width: 390);
        await phone.Page.Clock.SetSystemTimeAsync(DateTime.UtcNow.AddHours(-7));
        await phone.SignInAt($"/counts/{sheet}");
        await phone.Fill("Onion", "900");
        await phone.Sees("Saved: 900 g");

        link.Drop();
        await phone.Sees("Go on counting");
        var before = kitchen.Clock.GetUtcNow();
        await phone.Fill("Beef", "19");
        await phone.Choose("Unit of Beef", "kg");
        await phone.Fill("Cheese", "4000");
        await phone.Sees("2 lines are only on this device so far. Beef Not saved yet", ".count-sheet");
        await phone.Check("count-offline");
        await Task.Delay(TimeSpan.FromSeconds(2), TestContext.Current.CancellationToken);
        var sold = await kitchen.Sell(kitchen.Burger, 4);
        if (foodiRestarts)
        {
            await kitchen.Restart();
        }

        link.Recover();

        await phone.Sees("Saved: 19 kg");
        await phone.Sees("Saved: 4 kg");
        await phone.Check("count-saved");
        var lines =
            (await kitchen.Get<CountQueries>().Find(kitchen.Manager, sheet))!.Lines.Where(line => line.Name != "Onion");
        Assert.All(lines, line => Assert.InRange(line.CountedAt, before.AddSeconds(-2), sold.PlacedAt));
        await kitchen.Confirm(sheet);
        Assert.Equal((18_400, 3_880, 820), await kitchen.Levels());
    }

    [Fact]
    public async Task A_line_that_was_typed_offline_is_still_shown_when_its_count_has_been_closed()
    {
        await using var kitchen = await Kitchen.Open();
        var sheet = await kitchen.CountSheet((kitchen.Onion, 900));
        using var link = new WeakLink(kitchen.Address);
        await using var phone = await Tab.SignIn(kitchen, $"{link.Address}/counts/{sheet}", width: 390);
        await phone.Sees("Saved: 900 g");

        link.Drop();
        await phone.Fill("Beef", "19000");
        await kitchen.Confirm(sheet);
        link.Recover();

        await phone.Sees("Not saved. This count is already confirmed.");
        await Expect(phone.Field("Beef")).ToHaveValueAsync("19000");
    }

    [Fact]
    public async Task A_sheets_time_is_chosen_offline_and_kept_and_another_devices_line_replaces_what_is_shown()
    {
        await using var kitchen = await Kitchen.Open();
        var (noon, sheet) = (kitchen.NextNoon(), await kitchen.CountSheet());
        using var link = new WeakLink(kitchen.Address);
        await using var phone = await Tab.SignIn(kitchen, $"{link.Address}/counts/{sheet}", width: 390);
        await phone.Field("Beef").WaitForAsync();

        link.Drop();
        await phone.Sees(Lost);
        await phone.Press("Yesterday");
        link.Recover();
        await phone.Page.ReloadAsync();
        await phone.Fill("Beef", "2");

        await phone.Sees($"Saved: 2 g, {noon.AddDays(-1):ddd d MMM}, 12:0");
        await phone.Check("count-yesterday");
        await kitchen.Get<EnterCount>().Run(kitchen.Staff, new(sheet, kitchen.Beef, 20));
        await phone.Sees("by Waiter");
        await Expect(phone.Field("Beef")).ToHaveValueAsync("20");
    }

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
        await owner.Sees(Lost);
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
        await owner.Sees(Lost);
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

    [Fact]
    public async Task A_browser_with_no_room_says_that_it_keeps_nothing_and_still_saves_the_line()
    {
        await using var kitchen = await Kitchen.Open();
        await using var phone = await Tab.SignIn(kitchen, $"/counts/{await kitchen.CountSheet()}", width: 390);
        await phone.Field("Beef").WaitForAsync();
        await phone.Page.EvaluateAsync(
            """
            for (let size = 2 ** 22, slot = 0; size >= 1; ) {
              try { localStorage.setItem(slot++, "x".repeat(size)); } catch { size /= 2; }
            }
            """);

        await phone.Fill("Beef", "900");

        await phone.Sees("This browser cannot keep anything");
        await phone.Sees("Saved: 900 g");
        await phone.Check("no-room");
    }

    [Fact]
    public async Task A_page_that_blazor_still_holds_when_foodi_stops_logs_no_error()
    {
        await using var kitchen = await Kitchen.Open();
        var sessions = ActivatorUtilities.CreateInstance<OpenPageSessions>(kitchen.Services);
        var claims = await kitchen.Services.CreateScope().ServiceProvider.GetRequiredService<SignInManager<User>>()
            .CreateUserPrincipalAsync(await kitchen.Get<Database>().Read(db => db.Users.SingleAsync()));
        sessions.SetAuthenticationState(Task.FromResult(new AuthenticationState(claims)));

        await kitchen.Stop();
        await Task.Delay(OpenPageSessions.CheckedEvery + TimeSpan.FromSeconds(2));

        Assert.Empty(kitchen.TakeErrors());
        ((IDisposable)sessions).Dispose();
    }

    [Fact]
    public async Task A_basket_of_over_32_kilobytes_loads()
    {
        await using var kitchen = await Kitchen.Open();
        await using var till = await Tab.SignIn(kitchen, "/orders");
        var lines = Enumerable.Range(100, 135).Select(id => new BasketLine(id, new string('é', 110), 1, []));
        var basket = DeviceStore.Json(Basket.New() with { Lines = [.. lines] });
        Assert.True(basket.Length > 64 * 1024);
        await till.Page.EvaluateAsync("basket => sessionStorage.setItem('foodi-basket-1', basket)", basket);

        await till.Go("/till");

        await Expect(till.Page.Locator(".basket-line")).ToHaveCountAsync(135);
    }

    [Fact]
    public async Task A_browser_that_cannot_read_blazors_script_is_told_which_browsers_work()
    {
        await using var kitchen = await Kitchen.Open();
        await using var tab = await Tab.SignIn(kitchen, "/stock", width: 390);
        await tab.Page.RouteAsync(
            "**/blazor.web*.js",
            route => route.FulfillAsync(new() { Body = "class {", ContentType = "text/javascript" }));

        await tab.Page.ReloadAsync();

        await tab.Sees("It needs Safari 16.4 or later");
        Assert.Contains("SyntaxError", Assert.Single(tab.TakeErrors()));
        await tab.Check("unsupported");
    }
}
