using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using Foodi.Domain.Notifications;
using Microsoft.EntityFrameworkCore;
using OtpNet;

namespace Foodi.Tests.Access;

public sealed class RecoveryTests
{
    private const string Owner = "owner@example.com";
    private const string NewPassword = "a whole new password";

    [Theory, EveryDatabase]
    public async Task A_reset_link_works_once_ends_sessions_and_shows_in_no_outbox(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        using FormClient guest = new(kitchen.Address), signedIn = new(kitchen.Address);
        await signedIn.SignIn(Owner, Kitchen.Password);

        Assert.Equal(await Ask(guest, "nobody@example.com"), await Ask(guest, Owner));
        var link = await Link(kitchen);
        Assert.Null(Assert.Single(await kitchen.Outbox()).Document!.Link);
        var sent = await kitchen.Notification(until: mail => mail.Status == NotificationStatus.Sent);
        Assert.Equal("wrong_state", (await (await kitchen.Api()).Post($"notifications/{sent.Id}/resend")).Code);
        Assert.Contains("between 10 and", await Text(guest.Submit(link, "reset-password", ("password", "short"))));
        Assert.Contains(
            "does not work",
            await Text(guest.Submit(link[..^2], "reset-password", ("password", NewPassword))));
        await guest.Submit(link, "reset-password", ("password", NewPassword));

        Assert.Contains(
            "does not work",
            await Text(guest.Submit(link, "reset-password", ("password", "yet another password"))));
        Assert.Equal(("/sign-in", "/sign-in"), (await signedIn.Landing("/till"), await guest.Landing("/till")));
        await guest.SignIn(Owner, NewPassword);
        Assert.Equal("/till", await guest.Landing("/till"));
    }

    [Fact]
    public async Task A_reset_link_expires_a_driver_gets_one_too_and_asking_is_throttled()
    {
        await using var kitchen = await Kitchen.Open();
        var driver = await kitchen.AddUser(Role.Driver);
        using var guest = new FormClient(kitchen.Address);
        await Ask(guest, driver.Email);
        var link = await Link(kitchen);

        kitchen.Clock.Advance(TimeSpan.FromMinutes(59));
        Assert.Contains("Choose a new password", await Text(guest.Get(link)));
        kitchen.Clock.Advance(TimeSpan.FromMinutes(2));
        Assert.Contains("does not work", await Text(guest.Get(link)));

        var answers = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Ask(guest, Owner)));
        Assert.Single(answers, answer => answer.Contains("Too many tries"));
    }

    [Theory, EveryDatabase]
    public async Task With_a_second_factor_a_password_alone_opens_nothing_and_each_code_works_once(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        using var own = new FormClient(kitchen.Address);
        await own.SignIn(Owner, Kitchen.Password);
        var (key, app) = NewKey();
        Assert.Contains("This code is wrong", await TurnOn(own, key, "000000"));
        Assert.Contains("not your password", await TurnOn(own, key, app.ComputeTotp(), "a wrong password"));

        var first = app.ComputeTotp();
        var codes = Regex
            .Matches(await TurnOn(own, key, first), @"[A-Z\d]{5}-[A-Z\d]{5}")
            .Select(code => code.Value)
            .ToList();

        Assert.Equal((10, "/till"), (codes.Count, await own.Landing("/till")));
        Assert.False(await GetsIn(kitchen, first));
        Assert.True(await GetsIn(kitchen, app.ComputeTotp(DateTime.UtcNow.AddSeconds(30))));
        Assert.True(await GetsIn(kitchen, codes[0].ToLowerInvariant()));
        Assert.False(await GetsIn(kitchen, codes[0]));
        Assert.False(await GetsIn(kitchen, codes[1], password: "a wrong password"));
        var stored =
            await kitchen.Get<Database>().Read(tables => tables.UserTokens.Select(token => token.Value).ToListAsync());
        Assert.DoesNotContain(stored, value => value!.Contains(key) || value.Contains(codes[1]));

        await own.Submit("/two-factor", "two-factor", ("copied", "yes"));
        await own.Submit(
            "/two-factor",
            "two-factor",
            ("code", codes[1]),
            ("password", Kitchen.Password),
            ("off", "yes"));
        Assert.True(await GetsIn(kitchen, code: null));
    }

    [Fact]
    public async Task Wrong_codes_lock_a_reset_by_mail_keeps_the_second_factor_and_the_command_line_ends_it()
    {
        await using var kitchen = await Kitchen.Open();
        using var own = new FormClient(kitchen.Address);
        await own.SignIn(Owner, Kitchen.Password);
        var (key, app) = NewKey();
        await TurnOn(own, key, app.ComputeTotp());

        foreach (var _ in Enumerable.Range(0, 5))
        {
            await GetsIn(kitchen, "000000");
        }

        Assert.False(await GetsIn(kitchen, app.ComputeTotp(DateTime.UtcNow.AddSeconds(30))));
        await Ask(own, Owner);
        await own.Submit(await Link(kitchen), "reset-password", ("password", NewPassword));
        Assert.False(await GetsIn(kitchen, code: null, NewPassword));

        await kitchen.Database.Sql("UPDATE AspNetUserTokens SET Value = 'encrypted with a key that is gone'");
        Assert.False(await GetsIn(kitchen, code: null, NewPassword));
        Assert.True(
            await GetsIn(kitchen, code: null, (await kitchen.Get<ResetPassword>().Run(Caller.Foodi(), Owner)).Value));
    }

    [Theory, EveryDatabase]
    public async Task A_token_stops_working_when_it_expires(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var api = new ApiClient(
            kitchen.Address,
            (await kitchen.Get<IssueToken>().Run(kitchen.Manager, new(1, "till", [Scopes.All], Days: 7))).Value);

        kitchen.Clock.Advance(TimeSpan.FromDays(6.9));
        Assert.Equal(200, (await api.Get("orders")).Status);
        kitchen.Clock.Advance(TimeSpan.FromDays(0.2));

        await Eventually.True(async () => (await api.Get("orders")).Status == 401);
        Assert.IsType<Invalid>(
            (await kitchen.Get<IssueToken>().Run(kitchen.Manager, new(1, "till", [Scopes.All], Days: 0))).Refusal);
    }

    private static (string Key, Totp App) NewKey()
    {
        var key = KeyGeneration.GenerateRandomKey(20);
        return (Base32Encoding.ToString(key), new Totp(key));
    }

    private static async Task<string> TurnOn(
        FormClient client,
        string key,
        string code,
        string password = Kitchen.Password)
    {
        var answer = await client.Submit("/two-factor", "two-factor", ("key", key), ("code", code), ("password", password));
        return await Text(answer.Headers.Location is { } next ? client.Get($"{next}") : Task.FromResult(answer));
    }

    private static async Task<bool> GetsIn(Kitchen kitchen, string? code, string password = Kitchen.Password)
    {
        using var client = new FormClient(kitchen.Address);
        await client.SignIn(Owner, password);
        if (code is not null)
        {
            Assert.Equal("/sign-in", await client.Landing("/till"));
            await client.Submit("/sign-in", "sign-in", ("code", code));
        }

        return await client.Landing("/till") == "/till";
    }

    private static Task<string> Ask(FormClient client, string email) =>
        Text(client.Submit("/forgot-password", "forgot-password", ("email", email)));

    private static async Task<string> Link(Kitchen kitchen) =>
        Regex.Match(Assert.Single(await kitchen.DeliveredMail()).Text, @"/reset-password\S+").Value;

    private static async Task<string> Text(Task<HttpResponseMessage> request)
    {
        using var answer = await request;
        using var page = await new HtmlParser().ParseDocumentAsync(await answer.Content.ReadAsStringAsync());
        return page.QuerySelector("main")?.TextContent ?? "";
    }
}
