using System.Text.RegularExpressions;
using Foodi.Domain.Onboarding;
using Foodi.Web.Screens.Parts;
using static Foodi.Tests.Api.RouteTests;

namespace Foodi.Tests.Onboarding;

public sealed partial class OnboardingTests
{
    [Theory, EveryDatabase]
    public async Task Registering_once_under_a_key_makes_one_pending_merchant_and_one_welcome_mail(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var admin = await kitchen.AdminApi();
        var body = new
        {
            business_name = "<b>Noodles</b>",
            contact_email = "noodles@example.com",
            currency = "kwd",
            time_zone = "Asia/Kuwait",
            billing_mode = "postpaid",
            credit_limit = 50.125m,
            default_address = Fleet.AddressAt(29.37, 47.97),
        };

        var answers = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => admin.Post("merchants", body, "once")));

        Assert.Equal([200, 200, 200, 201], answers.Select(answer => answer.Status).Order());
        Assert.Single(answers.Select(answer => answer.Text).Append((await admin.Get("merchants/2")).Text).Distinct());
        AssertHas(
            """{"id": 2, "kyc_status": "pending", "active": true, "currency": "KWD", "credit_limit": 50.125}""",
            answers[0].Data);
        Assert.Equal(["pending", "approved"], (await admin.Get("admin/merchants")).Each("kyc_status"));
        var mail = Assert.Single(await kitchen.DeliveredMail());
        Assert.Equal(["noodles@example.com"], mail.Envelope);
        Assert.Contains("&lt;b&gt;Noodles", mail.Message.HtmlBody);
        Assert.Equal(["welcome"], (await admin.Get("notifications")).Each("kind"));
    }

    [Theory, EveryDatabase]
    public async Task An_invitation_makes_one_account_however_many_use_it_and_a_refused_try_leaves_it_open(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        await (await Fleet.Of(kitchen)).Register();
        var secret = SecretIn(Assert.Single(await kitchen.DeliveredMail()));

        Assert.Equal("duplicate_email", (await Accept("owner@example.com")).Refusal?.Code);
        Assert.Equal("validation_failed", (await Accept("new@example.com", password: "short")).Refusal?.Code);
        var tries = await Task.WhenAll(Enumerable.Range(0, 4).Select(n => Task.Run(() => Accept($"new{n}@example.com"))));

        var owner = Assert.Single(tries, tried => !tried.IsRefused).Value;
        Assert.Equal((2, Role.Manager), (owner.MerchantId, owner.Role));
        Assert.Equal(3, tries.Count(tried => tried.Refusal == AcceptInvitation.Spent));

        Task<Result<Account>> Accept(string email, string password = Kitchen.Password) =>
            kitchen.Get<AcceptInvitation>().Run(secret, "Owner", email, password);
    }

    [Fact]
    public async Task An_invitation_ends_after_a_week_or_when_another_is_sent_or_its_address_corrected()
    {
        await using var kitchen = await Kitchen.Open();
        var fleet = await Fleet.Of(kitchen);
        await fleet.Register(email: "typo@example.com");
        var first = SecretIn(Assert.Single(await kitchen.DeliveredMail()));
        var invitations = kitchen.Get<IInvitations>();

        await kitchen.Get<UpdateMerchant>().Run(kitchen.Admin, 2, new(ContactEmail: "right@example.com"));
        Assert.Null(await invitations.Inviter(first));
        var corrected = (await kitchen.DeliveredMail())[^1];
        Assert.Equal(["right@example.com"], corrected.Envelope);
        await fleet.Admin.Post("merchants/2/invitation");
        Assert.Null(await invitations.Inviter(SecretIn(corrected)));

        var second = SecretIn((await kitchen.DeliveredMail())[^1]);
        kitchen.Clock.Advance(TimeSpan.FromDays(6.9));
        Assert.Equal(["right@example.com"], (await invitations.Inviter(second))!.AlertRecipients);
        kitchen.Clock.Advance(TimeSpan.FromDays(0.2));
        Assert.Null(await invitations.Inviter(second));
    }

    [Theory, EveryDatabase]
    public async Task Verification_takes_its_four_steps_and_refuses_every_other_naming_both_states(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var fleet = await Fleet.Of(kitchen);
        Dictionary<string, string> stateAfter =
            new() { ["submit"] = "submitted", ["approve"] = "approved", ["reject"] = "rejected" };
        (string State, string[] Path, string[] Allowed)[] machine =
        [
            ("pending", [], ["submit"]),
            ("submitted", ["submit"], ["approve", "reject"]),
            ("approved", ["submit", "approve"], []),
            ("rejected", ["submit", "reject"], ["submit"]),
        ];

        foreach (var (state, path, allowed) in machine)
        {
            foreach (var (step, next) in stateAfter)
            {
                var id = await fleet.Register();
                foreach (var earlier in path)
                {
                    await fleet.Admin.Post($"merchants/{id}/kyc/{earlier}", new { reason = "Blurred" });
                }

                var answer = await fleet.Admin.Post($"merchants/{id}/kyc/{step}", new { reason = "Blurred" });

                var now = (string)(await fleet.Admin.Get($"merchants/{id}")).Data["kyc_status"]!;
                Assert.Equal(
                    allowed.Contains(step) ? (state, 200, next) : (state, 409, state),
                    (state, answer.Status, now));
                Assert.Equal(answer.Status == 409, answer.Refuses(state, next));
            }
        }
    }

    [Theory, EveryDatabase]
    public async Task Each_decision_is_mailed_and_kept_with_who_took_it_and_only_approval_opens_deliveries(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var fleet = await Fleet.Of(kitchen);
        var noodles = kitchen.Merchant(await fleet.Register());
        await noodles.StockUp(noodles.Manager);
        var own = new ApiClient(kitchen.Address, await noodles.Token());
        Assert.Equal("merchant_unverified", (await fleet.Deliver(noodles, wait: true)).Code);

        await own.Post("merchants/2/kyc/submit", new { registration_number = "123" });
        Assert.Equal(["2"], (await fleet.Admin.Get("admin/merchants/pending")).Each("id"));
        Assert.Equal(403, (await own.Post("merchants/2/kyc/approve")).Status);
        Assert.Equal(["reason"], (await fleet.Admin.Post("merchants/2/kyc/reject")).FaultyFields);
        await fleet.Admin.Post("merchants/2/kyc/reject", new { reason = "No such number" });
        Assert.Contains(
            await kitchen.DeliveredMail(),
            mail => mail.Text.Contains("No such number", StringComparison.Ordinal));
        await own.Post("merchants/2/kyc/submit");
        await fleet.Admin.Post("merchants/2/kyc/approve");

        Assert.Equal("Noodle Bar is verified", (await kitchen.DeliveredMail())[^1].Message.Subject);
        Assert.Equal(["kyc_approved", "kyc_rejected", "welcome"], (await own.Get("notifications")).Each("kind"));
        Assert.Equal(["ops (token)", "test (token)", "ops (token)", "test (token)"], (await own.Get("merchants/2/kyc")).Each("by"));
        Assert.Empty((await fleet.Admin.Get("admin/merchants/pending")).Each("id"));
        Assert.Equal(201, (await fleet.Deliver(noodles, wait: true)).Status);
    }

    [Fact]
    public async Task A_rejection_that_is_overtaken_before_it_is_sent_is_withdrawn()
    {
        await using var kitchen = await Kitchen.Open(Db.Sqlite, "--Foodi:Smtp:Host=");
        var fleet = await Fleet.Of(kitchen);
        await fleet.Register();

        foreach (var step in new[] { "submit", "reject", "submit", "approve" })
        {
            await fleet.Admin.Post($"merchants/2/kyc/{step}", new { reason = "Blurred" });
        }

        Assert.Equal(["pending", "withdrawn", "pending"], (await fleet.Admin.Get("notifications")).Each("status"));
    }

    [Fact]
    public async Task A_merchant_changes_its_details_but_not_its_terms_or_currency()
    {
        await using var kitchen = await Kitchen.Open();
        var own = await kitchen.Api();
        var whole = (await own.Get("merchants/1")).Data;
        whole["contact_phone"] = "+1 555 0100";

        AssertHas(
            """{"contact_phone": "+1 555 0100", "version": 2}""",
            (await own.Put("merchants/1", whole.ToJsonString())).Data);
        Assert.Equal("edit_conflict", (await own.Put("merchants/1", whole.ToJsonString())).Code);
        Assert.Equal(["currency"], (await own.Put("merchants/1", new { currency = "EUR" })).FaultyFields);
        await Assert.AllAsync(
            [
                """{"credit_limit": 9}""",
                """{"billing_mode": "postpaid"}""",
                """{"delivery_fee": 1}""",
                """{"active": false}""",
            ],
            async body => Assert.Equal(403, (await own.Put("merchants/1", body)).Status));
        Assert.IsType<Forbidden>((await kitchen.Get<UpdateMerchant>().Run(kitchen.Staff, 1, new("Mine"))).Refusal);
        Assert.Equal(
            "own_account",
            (await kitchen.Get<UpdateMerchant>().Run(kitchen.Admin, 1, new(Active: false))).Refusal?.Code);
        Assert.Equal(404, (await (await kitchen.AdminApi()).Post("merchants/9/kyc/submit")).Status);
    }

    [Theory, EveryDatabase]
    public async Task Deactivating_stops_a_merchants_users_and_tokens_and_keeps_its_data(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (admin, rival) = (await kitchen.AdminApi(), await kitchen.OpenRival());
        var (token, email) = (
            new ApiClient(kitchen.Address, await rival.Token()),
            (await rival.AddUser(Role.Staff)).Email);
        using FormClient earlier = new(kitchen.Address), later = new(kitchen.Address);
        await earlier.SignIn(email, Kitchen.Password);
        var order = (await token.Order(rival.Burger)).Data["id"];
        Assert.Equal("/till", await earlier.Landing("/till"));

        await admin.Put("merchants/2", new { active = false });

        await Eventually.True(async () => (await token.Get("orders")).Status == 401);
        Assert.Equal("/sign-in", await earlier.Landing("/till"));
        Assert.Contains(
            "has been deactivated",
            await (await later.SignIn(email, Kitchen.Password)).Content.ReadAsStringAsync());
        Assert.DoesNotContain(
            "deactivated",
            await (await later.SignIn(email, "a wrong guess")).Content.ReadAsStringAsync());
        Assert.Equal(
            "merchant_inactive",
            (await admin.Post($"orders/{order}/delivery", new { address = "7 Hill Road" })).Code);
        Assert.Equal(201, (await (await kitchen.Api()).Order(kitchen.Burger)).Status);

        await admin.Put("merchants/2", new { active = true });
        Assert.Equal(["1"], (await token.Get("orders")).Each("number"));
    }

    internal static string SecretIn(ReceivedMail mail) => InvitationLink().Match(mail.Text).Groups[1].Value;

    [GeneratedRegex(@"/invitation\?token=(\w+)")]
    private static partial Regex InvitationLink();
}
