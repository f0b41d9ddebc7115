using System.Text.RegularExpressions;
using Foodi.Domain.Imports;
using Foodi.Domain.Merchants;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Foodi.Tests.Browser;

public sealed class FridayNightTests
{
    private const string Markup = "<b>No nuts</b>";

    [Fact]
    public async Task Two_tills_and_a_kitchen_screen_run_an_evening()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.AddTaxedDish("Lager", 6, taxPercent: 20);
        var waiter = await kitchen.AddUser(Role.Staff);
        await kitchen.Get<SetPin>().Run(kitchen.Admin, new(kitchen.Manager.UserId!.Value, "2468"));
        await using var owner = await Tab.SignIn(kitchen, "/settings/service", width: 1180);
        await owner.Field("Use tabs and payments").CheckAsync();
        await owner.Press("Save");
        await owner.Sees("Settings saved.");
        await owner.Visit("/till");
        await using var phone = await Tab.SignIn(kitchen, "/till", waiter.Email, width: 390);
        await using var cook = await Tab.SignIn(kitchen, "/tickets", waiter.Email);

        await OpenTab(phone, "Table 1");
        await phone.RingUp("Burger", 3);
        await phone.Press("Note Burger");
        await phone.Fill("Note for the kitchen", Markup);
        await phone.Field("Only one of the 3").CheckAsync();
        await phone.Finish("Done");
        await phone.Sees(Markup, ".basket");
        await phone.Check("till-round");
        await Send(phone, 1);
        await OpenTab(owner, "Table 2");
        await owner.RingUp("Burger", 1);
        await Send(owner, 2);
        await ChooseTab(owner, "Table 1");
        await owner.RingUp("Lager", 4);
        await owner.Sees("$24.00", ".place");
        await owner.Check("till-round");
        await Send(owner, 3);

        await owner.Follow("Open its tab");
        await owner.Press("Void Lager");
        await owner.Press("No, not made");
        await owner.Finish("Void");
        await cook.Sees("3 × Lager", ".tickets");
        await cook.Sees("1 void", ".tickets");
        await cook.Sees(Markup, ".ticket");
        await cook.Check("kitchen");
        await cook.Page.Locator(".ticket .place").First.ClickAsync();
        await Expect(cook.Page.Locator(".ticket")).ToHaveCountAsync(2);
        await cook.Press("Undo #1");
        await cook.Sees("Table 1", ".ticket");

        await SettleTableOne(phone);
        await owner.Sees("Settled by Owner");
        await owner.Check("tab-settled");
        await owner.Follow("Bill");
        await owner.Sees("Discount: Birthday −\u2060$13.95");
        await AssertFitsItsPaper(owner, "bill");
        await owner.Visit("/orders/1/ticket");
        await owner.Sees(Markup, ".slip");
        await AssertFitsItsPaper(owner, "ticket");

        await owner.Visit("/till");
        await owner.Tile("Lager").ClickAsync();
        await owner.Sees("$6.00", ".pay-now");
        await owner.Press("Cash");
        await owner.Fill("Cash given", "10");
        await owner.Sees("Change $4.00");
        await owner.Check("till-paid");
        await owner.Visit("/takings");
        await owner.Sees("Cash $18.55 Card $20.00 Takings $38.55");
        await owner.Sees("Open tabs now: $9.50");
        await owner.Sees("Voids: $6.00");
        await owner.Check("takings");
        await kitchen.AssertBooksAgree();
    }

    [Fact]
    public async Task A_round_that_arrives_while_a_tab_is_being_settled_is_not_settled_unseen()
    {
        await using var kitchen = await Kitchen.Open();
        var tab = await kitchen.OpenTab();
        await kitchen.Round(tab, (kitchen.Burger, 1));
        await using var owner = await Tab.SignIn(kitchen, $"/tabs/{tab}");
        await owner.Press("Settle $9.50");
        await owner.Sees("$9.50", ".settle-due");

        await kitchen.Round(tab, (kitchen.Burger, 1));
        await owner.Press("Settle");

        await owner.Sees("Nothing was settled, because Table 1 now comes to 19.00");
        Assert.Equal(19, (await kitchen.FindTab(tab)).Due());
        await owner.Sees("$19.00", ".settle-due");
        await owner.Finish("Settle");
        Assert.Equal(19, (await kitchen.Takings()).Takings.Total);
    }

    [Fact]
    public async Task A_tablet_shows_twenty_dishes_and_a_manager_corrects_a_sold_out_one_on_its_tile()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Import(
            ImportKind.Menu,
            "product,category,price\n" + string.Concat(
                Enumerable.Range(0, 60).Select(n => $"A dish of the day {n},Course {n % 7},12\n")));
        await kitchen
            .Get<EditService>()
            .Run(kitchen.Manager, new(TakesPayments: true, CategoryOrder: ["Dishes", "Course 6"]));
        await kitchen.Waste(kitchen.Onion, 990);
        await using var owner = await Tab.SignIn(kitchen, "/till");
        await owner.Page.SetViewportSizeAsync(1180, 820);

        await owner.Sees("All Dishes Course 6 Course 0", ".till-categories");
        var inView = await owner.Page.EvaluateAsync<int>(
            "[...document.querySelectorAll('.tile')]"
            + ".filter(tile => tile.getBoundingClientRect().bottom <= innerHeight).length");
        Assert.InRange(inView, 20, 61);

        await owner.Tile("Burger").ClickAsync();
        await owner.Sees("There is too little Onion for one portion.");
        await owner.Fill("Onion", "100000");
        await owner.Press("Correct the stock");
        await owner.Sees("ten times", "[role=dialog]");
        await owner.Fill("Onion", "100");
        await owner.Finish("Correct the stock");
        await owner.Sees("5 left", ".tile");
    }

    // The discount is too large for staff, so the owner takes over the phone by PIN.
    private static async Task SettleTableOne(Tab phone)
    {
        await TypeSettlement();
        await phone.Check("settle");
        await phone.Press("Settle");
        await phone.Sees("A discount of over 20% takes a manager.");
        await phone.Finish("Cancel");

        await phone.Follow("Switch user");
        await phone.Page.GetByLabel("Owner").CheckAsync();
        await phone.Fill("PIN", "1111");
        await phone.Press("Switch");
        await phone.Sees("That is not their PIN.");
        await phone.Check("switch-user");
        await phone.Fill("PIN", "2468");
        await phone.Press("Switch");
        await phone.Sees("Owner", ".serving");
        await TypeSettlement();
        await phone.Finish("Settle");
        await phone.Sees("Table 1 settled. Change $7.45.");

        await phone.Go("/settings/users");
        await Expect(phone.Page).ToHaveURLAsync(new Regex("problem/403"));

        async Task TypeSettlement()
        {
            await ChooseTab(phone, "Table 1");
            await phone.Press("Settle $46.50");
            await phone.Press("% off");
            await phone.Fill("Reason", "Birthday");
            await phone.Page.GetByRole(AriaRole.Textbox, new() { Name = "Discount" }).FillAsync("30");
            await phone.Page.Keyboard.PressAsync("Tab");
            await phone.Sees("$32.55", ".settle-due");
            await phone.Press("Split");
            await phone.Fill("Amount 2", "20");
            await phone.Fill("Cash given 1", "20");
            await phone.Page.Keyboard.PressAsync("Tab");
            await phone.Sees("Change $7.45");
        }
    }

    private static async Task OpenTab(Tab till, string name)
    {
        await till.Press("New tab");
        await till.Fill("Table or guest", name);
        await till.Finish("Open tab");
        await till.Sees(name, ".basket-head");
    }

    private static async Task ChooseTab(Tab till, string name)
    {
        await till.Page.Locator(".tab-strip button", new() { HasText = name }).ClickAsync();
        await till.Sees(name, ".basket-head");
    }

    private static async Task Send(Tab till, int number)
    {
        await till.PlaceOrder();
        await till.Sees($"Order {number} placed");
    }

    // 72 mm and 48 mm are what rolls of 80 mm and 58 mm print.
    private static async Task AssertFitsItsPaper(Tab tab, string name)
    {
        var size = tab.Page.ViewportSize!;
        await tab.Page.EmulateMediaAsync(new() { Media = Media.Print });
        foreach (var pixels in new[] { 272, 181 })
        {
            await tab.Page.SetViewportSizeAsync(pixels, 600);
            await tab.Check($"paper-{name}");
            Assert.Equal(
                await tab.Page.Locator(".slip").InnerTextAsync(),
                await tab.Page.Locator("body").InnerTextAsync());
        }

        await tab.Page.EmulateMediaAsync(new() { Media = Media.Screen });
        await tab.Page.SetViewportSizeAsync(size.Width, size.Height);
    }
}
