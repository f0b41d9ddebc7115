using Foodi.Web.Merchants;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Foodi.Tests.Browser;

public sealed class NamesAndZonesTests
{
    [Theory]
    [InlineData("Asia/Calcutta", "Asia/Kolkata")]
    [InlineData("Europe/Kiev", "Europe/Kyiv")]
    [InlineData("Asia/Saigon", "Asia/Ho_Chi_Minh")]
    public async Task Set_up_chooses_the_browsers_zone_under_its_present_name(string browsers, string chosen)
    {
        await using var kitchen = await Kitchen.Empty();
        await using var tab = await Tab.Open(kitchen.Address, timeZone: browsers);

        await tab.Go($"{kitchen.Get<SetUpLink>().Create()}");

        await Expect(tab.Field("Time zone")).ToHaveValueAsync(chosen);
    }

    [Fact]
    public async Task A_second_ingredient_of_one_name_is_questioned_and_then_told_apart()
    {
        await using var kitchen = await Kitchen.Open();
        await using var owner = await Tab.SignIn(kitchen, "/ingredients");
        await owner.Press("Add ingredient");
        await owner.Fill("Name", "Onion");
        await owner.Fill("In stock now", "3");
        await owner.Press("Save");
        await owner.Sees("There is already an ingredient named Onion (ONION).");
        await owner.Finish("Keep both");

        await owner.Visit("/menu/new");
        await owner.Fill("Add an ingredient or a dish", "oni");

        await Expect(owner.Page.GetByRole(AriaRole.Option))
            .ToHaveTextAsync(["Onion (ONION)", "Onion (ONION-2)", "“Oni”, as a new ingredient"]);
    }

    [Fact]
    public async Task Disabling_a_manager_lists_their_tokens_and_revokes_them()
    {
        await using var kitchen = await Kitchen.Open();
        var manager = await kitchen.AddUser(Role.Manager);
        var maker = kitchen.Manager with { Name = manager.Name, UserId = manager.Id };
        var secret = (await kitchen.Get<IssueToken>().Run(maker, new(1, "Admin", [Scopes.All]))).Value;
        await using var owner = await Tab.SignIn(kitchen, "/settings/users", width: 390);

        await owner.Press("Edit Manager");
        await owner.Field("Disabled: cannot sign in").CheckAsync();
        await owner.Sees($"They made 1 API token, which saving revokes: Admin (…{secret[^4..]}).");
        await owner.Check("tokens");
        await owner.Finish("Save");

        Assert.Equal(401, (await new ApiClient(kitchen.Address, secret).Get("orders")).Status);
    }
}
