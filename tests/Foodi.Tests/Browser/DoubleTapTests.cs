using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Foodi.Tests.Browser;

public sealed class DoubleTapTests
{
    [Fact]
    public async Task A_second_tap_does_not_press_the_row_that_has_moved_under_the_finger_and_a_later_one_does()
    {
        await using var kitchen = await Kitchen.Open();
        var now = kitchen.Clock.GetUtcNow();
        _ = (await kitchen.State("1", now, new(9, Name: "Tea"), new(5, Name: "Bag"), new(2, Name: "Cup"))).Value;
        await using var owner = await Tab.SignIn(kitchen, "/to-match");
        var screen = await owner.Page.Context.NewCDPSessionAsync(owner.Page);
        await screen.SendAsync("Emulation.setTouchEmulationEnabled", new() { ["enabled"] = true });
        var button = (await Ignore("Tea").BoundingBoxAsync())!;
        var start = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds() / 1000.0;

        await Tap(start);
        await Expect(Ignore("Tea")).ToBeHiddenAsync();

        // Too slow for the browser to call it a double click.
        await Tap(start + 0.45);
        await Ignore("Cup").ClickAsync();
        await Expect(Ignore("Cup")).ToBeHiddenAsync();
        Assert.Equal("Bag", Assert.Single(await kitchen.Unmatched()).Item.Name);

        await Tap(start + 2);
        await Expect(Ignore("Bag")).ToBeHiddenAsync();

        ILocator Ignore(string name) =>
            owner.Page.GetByRole(AriaRole.Group, new() { Name = name, Exact = true }).GetByText("Ignore");

        // The browser is told when each tap was, so the machine's speed plays no part.
        async Task Tap(double at)
        {
            object[] finger = [new { x = button.X + (button.Width / 2), y = button.Y + (button.Height / 2) }];
            foreach (var (type, points) in new[] { ("touchStart", finger), ("touchEnd", []) })
            {
                await screen.SendAsync(
                    "Input.dispatchTouchEvent",
                    new() { ["type"] = type, ["touchPoints"] = points, ["timestamp"] = at });
            }
        }
    }
}
