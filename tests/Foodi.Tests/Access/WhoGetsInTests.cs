using System.Net;
using Foodi.Data.Notifications;
using Foodi.Domain.Notifications;
using Foodi.Domain.Onboarding;

namespace Foodi.Tests.Access;

public sealed class WhoGetsInTests
{
    private const string Owner = "owner@example.com";

    [Fact]
    public async Task A_token_that_changes_the_contact_address_gets_no_invitation_there_and_the_old_address_hears()
    {
        await using var kitchen = await Kitchen.Open();
        var id = await Register(kitchen);
        var link = Assert.Single(await kitchen.Outbox()).Document!.Link!.Path[Invitation.LinkStart.Length..];
        await kitchen.DeliveredMail();
        var admin = (await kitchen.Get<IssueToken>().Run(kitchen.Admin, new(null, "ops", ["deliveries:write"]))).Value;
        var api = new ApiClient(kitchen.Address, admin);

        var changed = await api.Put($"merchants/{id}", new { contact_email = "other@example.com" });
        var invited = await api.Post($"merchants/{id}/invitation");

        Assert.Equal((200, "contact_unconfirmed"), (changed.Status, invited.Code));
        Assert.Null(await kitchen.Get<IInvitations>().Inviter(link));
        var mail = await kitchen.DeliveredMail();
        Assert.Equal(["taco@example.com", "taco@example.com"], mail.SelectMany(each => each.Envelope));
        Assert.Contains("ops (token) changed it from taco@example.com to other@example.com.", mail[1].Text);

        await kitchen.Get<InviteOwner>().Run(kitchen.Admin, id);
        Assert.Equal(["other@example.com"], (await kitchen.DeliveredMail())[^1].Envelope);
    }

    [Fact]
    public async Task Only_the_admin_reads_an_invitations_link_and_only_while_it_is_open()
    {
        await using var kitchen = await Kitchen.Open();
        var manager = kitchen.Merchant(await Register(kitchen)).Manager;

        Assert.NotNull(await LinkFor(kitchen.Admin));
        Assert.Null(await LinkFor(manager));

        kitchen.Clock.Advance(Invitation.ValidFor);
        Assert.Null(await LinkFor(kitchen.Admin));

        async Task<MailLink?> LinkFor(Caller reader) =>
            (await kitchen.Get<OutboxQueries>().Find(reader, 1))!.Document!.Link;
    }

    [Theory]
    [InlineData(Role.Manager, true, false, 401)]
    [InlineData(Role.Staff, false, false, 401)]
    [InlineData(Role.Manager, true, true, 201)]
    [InlineData(Role.Manager, false, false, 201)]
    public async Task A_managers_tokens_end_with_their_rights_unless_they_are_kept(
        Role role,
        bool disabled,
        bool keeps,
        int status)
    {
        await using var kitchen = await Kitchen.Open();
        var manager = await kitchen.AddUser(Role.Manager);
        var maker = kitchen.Manager with { Name = manager.Name, UserId = manager.Id };
        var secret = (await kitchen.Get<IssueToken>().Run(maker, new(1, "Admin", [Scopes.All]))).Value;

        await kitchen.Get<EditUser>().Run(
            kitchen.Manager,
            new(manager.Id, manager.Version, new("Renamed", manager.Email, role, ""), disabled, keeps));

        Assert.Equal(status, (await new ApiClient(kitchen.Address, secret).Order(kitchen.Burger)).Status);
        Assert.Equal(status == 201 ? "Admin (token)" : "Owner", (await kitchen.Movements(kitchen.Beef))[0].By);
    }

    [Fact]
    public async Task A_strangers_guesses_slow_the_stranger_alone_and_show_no_address()
    {
        await using var kitchen = await Kitchen.Open(Db.Sqlite, "--Foodi:Proxies=127.0.0.1");
        using var owner = new FormClient(kitchen.Address);
        await owner.SignIn(Owner, Kitchen.Password);
        await owner.SignOut();
        using var stranger = new FormClient(kitchen.Address);

        var (known, unknown) = (await Guess(Owner), await Guess("nobody@example.com"));

        Assert.Equal([false, false, false, false, false, true], known);
        Assert.Equal(known, unknown);
        await owner.SignIn(Owner, Kitchen.Password);
        Assert.Equal("/stock", await owner.Landing("/stock"));
        using var elsewhere = new FormClient(kitchen.Address) { From = "192.0.2.7" };
        await elsewhere.SignIn(Owner, Kitchen.Password);
        Assert.Equal("/stock", await elsewhere.Landing("/stock"));

        async Task<List<bool>> Guess(string email)
        {
            List<bool> throttled = [];
            while (throttled.Count < 6)
            {
                var page = await (await stranger.SignIn(email, "wrong password")).Content.ReadAsStringAsync();
                throttled.Add(page.Contains("Too many wrong passwords", StringComparison.Ordinal));
            }

            return throttled;
        }
    }

    [Theory, EveryDatabase]
    public async Task A_cookie_that_was_copied_before_signing_out_is_refused_and_other_devices_go_on(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (cookies, copied) = (new CookieContainer(), new CookieContainer());
        using var browser = new FormClient(kitchen.Address, cookies);
        using var copy = new FormClient(kitchen.Address, copied);
        using var tablet = new FormClient(kitchen.Address);
        await browser.SignIn(Owner, Kitchen.Password);
        await tablet.SignIn(Owner, Kitchen.Password);
        copied.SetCookies(new Uri(kitchen.Address), $"foodi={cookies.GetAllCookies()["foodi"]!.Value}");
        Assert.Equal(("/stock", "/stock"), (await copy.Landing("/stock"), await browser.Landing("/stock")));

        await browser.SignOut();

        Assert.Equal(("/sign-in", "/stock"), (await copy.Landing("/stock"), await tablet.Landing("/stock")));
    }

    private static async Task<int> Register(Kitchen kitchen) => (await kitchen.Get<RegisterMerchant>().Run(
        kitchen.Admin,
        new MerchantFields(BusinessName: "Taco Stand", ContactEmail: "taco@example.com", Currency: "USD"))).Value.Id;
}
