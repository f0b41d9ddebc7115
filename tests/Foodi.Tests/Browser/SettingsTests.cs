using Foodi.Domain.Notifications;
using static Microsoft.Playwright.Assertions;

namespace Foodi.Tests.Browser;

public sealed class SettingsTests
{
    [Fact]
    public async Task Alerts_follow_the_contact_address_until_their_recipient_is_edited()
    {
        await using var kitchen = await Kitchen.Open();
        await using var owner = await Tab.SignIn(kitchen, "/settings/restaurant");

        await owner.Fill("Contact email", "office@example.com");
        await owner.Press("Save");
        await owner.Sees("Settings saved.");
        await owner.Follow("Alerts");
        await owner.Sees("Burger Bar's alerts go to office@example.com.");
        await owner.Check("alert-settings");

        await owner.Follow("Change who gets them");
        await owner.Fill("Recipient 1", "chef@example.com");
        await owner.Fill("Contact email", "books@example.com");
        await owner.Press("Save");
        await Expect(owner.Page.Locator("[data-unsaved]")).ToHaveCountAsync(0);
        await owner.Follow("Alerts");
        await owner.Sees("Burger Bar's alerts go to chef@example.com.");
    }

    [Fact]
    public async Task The_activity_trail_says_changes_as_the_forms_do()
    {
        await using var kitchen = await Kitchen.Open();
        await (await kitchen.Api()).Patch($"inventory-items/{kitchen.Beef}", new { reorder_level = 17_000 });
        await kitchen.Get<SaveMailSettings>().Run(
            kitchen.Admin,
            new("localhost", 25, SmtpSecurity.StartTls, MailSignIn.Password, "a@example.com"),
            "s3cret");
        using var stranger = new FormClient(kitchen.Address);
        await stranger.SignIn("owner@example.com", "a wrong password");
        await using var owner = await Tab.SignIn(kitchen, "/settings/tokens");
        await owner.Press("New token");
        await owner.Fill("Name", "Kiosk");
        await owner.Page.GetByText("Place orders", new() { Exact = true }).ClickAsync();
        await owner.Choose("Expires", "After 7 days");
        await owner.Check("new-token");
        await owner.Finish("Make token");

        await owner.Follow("Activity");

        await owner.Sees("Alert at 50% of full → 17000 g");
        await owner.Sees("SMTP server: localhost · Port: 25 · Encryption: STARTTLS");
        await owner.Sees($"Expires: {kitchen.Clock.GetUtcNow().AddDays(7):ddd d MMM yyyy}");
        await owner.Check("activity");
        await owner.Fill("Person, thing or field", "Sign-in failed");
        await Expect(owner.Page.Locator(".activity-row > p")).ToHaveTextAsync(["Wrong password"]);
    }

    [Theory, InlineData(1280), InlineData(390)]
    public async Task A_dialog_that_is_taller_than_the_window_keeps_its_buttons_in_sight(int width)
    {
        await using var kitchen = await Kitchen.Open();
        await using var owner = await Tab.SignIn(kitchen, "/ingredients", width: width);
        await owner.Page.SetViewportSizeAsync(width, 600);

        await owner.Press("Add ingredient");

        await Expect(owner.Field("Name")).ToBeInViewportAsync();
        await Expect(owner.Field("Notes (optional)")).Not.ToBeInViewportAsync();
        await Expect(owner.Page.Locator("[role=dialog] [type=submit]")).ToBeInViewportAsync(new() { Ratio = 1 });
    }
}
