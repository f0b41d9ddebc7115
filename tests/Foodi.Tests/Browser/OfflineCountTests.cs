using Foodi.Data.Counts;
using Foodi.Domain.Counts;
using static Microsoft.Playwright.Assertions;

namespace Foodi.Tests.Browser;

public sealed class OfflineCountTests
{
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
    public async Task Review_waits_for_the_line_that_has_just_been_typed()
    {
        await using var kitchen = await Kitchen.Open();
        await using var phone = await Tab.SignIn(kitchen, $"/counts/{await kitchen.CountSheet()}", width: 390);

        await phone.Fill("Onion", "900");
        await phone.Follow("Review");

        await phone.Sees("Review the count", "h1");
        await phone.Sees("900 g");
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
    public async Task A_line_that_is_refused_is_named_with_its_area()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.AddArea("Store", kitchen.Beef);
        await using var phone = await Tab.SignIn(kitchen, $"/counts/{await kitchen.CountSheet()}", width: 390);

        await phone.Fill("Beef", "-5");

        await phone.Sees("Check Beef in Store.");
        await phone.Sees("Store 0/1");
        await phone.Check("count-refused");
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
        await phone.Sees(WeakLink.Lost);
        await phone.Press("Yesterday");
        link.Recover();
        await phone.Page.ReloadAsync();
        await phone.Fill("Beef", "2");

        var day = noon.AddDays(-1);
        await phone.Sees($"Saved: 2 g, {(day.Year == noon.Year ? $"{day:ddd d MMM}" : $"{day:d MMM yyyy}")}, 12:0");
        await phone.Check("count-yesterday");
        await kitchen.Get<EnterCount>().Run(kitchen.Staff, new(sheet, kitchen.Beef, 20));
        await phone.Sees("by Waiter");
        await Expect(phone.Field("Beef")).ToHaveValueAsync("20");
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
}
