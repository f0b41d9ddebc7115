using Foodi.Data.Notifications;
using Foodi.Domain.Notifications;
using SmtpServer.Protocol;

namespace Foodi.Tests.Notifications;

public sealed class OutboxTests
{
    [Theory, EveryDatabase]
    public async Task Stuck_ones_come_first_across_pages_and_each_merchant_sees_only_its_own(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var rival = await FailThreeOfFour(kitchen);
        var outbox = kitchen.Get<OutboxQueries>();

        Assert.Equal(["Cheese!", "Onion!"], await Listed(kitchen.Admin, new(1, 2)));
        Assert.Equal(["Onion!", "Beef"], await Listed(kitchen.Admin, new(2, 2)));
        Assert.Equal(["Cheese!", "Onion!", "Beef"], await Listed(kitchen.Manager, new()));
        Assert.Equal(["Beef"], await Listed(kitchen.Manager, new(), new(NotificationStatus.Sent)));
        Assert.Equal(["Onion!"], await Listed(kitchen.Manager, new(Search: "oni"), new(Group: OutboxGroup.Stuck)));
        Assert.Equal(
            (3, 2, 1),
            (
                await outbox.CountStuck(kitchen.Admin),
                await outbox.CountStuck(kitchen.Manager),
                await outbox.CountStuck(rival.Manager)));

        async Task<IEnumerable<string>> Listed(Caller caller, PageRequest page, OutboxFilter? filter = null) =>
            (await outbox.List(caller, page, filter ?? new())).Items.Select(n => n.Alerts[0].Name
                + (n.IsStuck ? "!" : ""));
    }

    [Theory, EveryDatabase]
    public async Task Resending_all_stuck_reaches_a_managers_own_and_the_admins_everyones(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var rival = await FailThreeOfFour(kitchen);

        Assert.Single((await kitchen.Get<ResendStuck>().Run(rival.Manager)).Value);
        Assert.Equal(2, (await kitchen.DeliveredMail()).Count);

        Assert.Equal(2, (await kitchen.Get<ResendStuck>().Run(kitchen.Admin)).Value.Count);
        Assert.Equal(4, (await kitchen.DeliveredMail()).Count);
    }

    [Theory, EveryDatabase]
    public async Task One_that_waits_half_an_hour_is_stuck(Db db)
    {
        await using var kitchen = await Kitchen.Open(db, "--Foodi:Smtp:Host=");
        await kitchen.Sell(kitchen.Burger, 25);

        kitchen.Clock.Advance(TimeSpan.FromMinutes(25));
        Assert.Equal(0, await kitchen.Get<OutboxQueries>().CountStuck(kitchen.Manager));

        kitchen.Clock.Advance(TimeSpan.FromMinutes(5));
        Assert.Equal(1, await kitchen.Get<OutboxQueries>().CountStuck(kitchen.Manager));
        Assert.True(Assert.Single(await kitchen.Outbox()).IsStuck);
    }

    [Fact]
    public async Task A_deliberate_resend_of_a_sent_mail_is_a_new_message_and_a_late_retry_is_none()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Sell(kitchen.Burger, 25);
        var sent = await kitchen.Notification(until: n => n.Status == NotificationStatus.Sent);

        await kitchen.Get<ResendNotification>().Run(kitchen.Manager, new Resend(sent.Id, EvenIfSent: false));
        Assert.Single(await kitchen.DeliveredMail());

        var admin = await kitchen.AdminApi();
        Assert.Equal(202, (await admin.Post($"notifications/{sent.Id}/resend", key: "again")).Status);
        await kitchen.DeliveredMail();
        Assert.Equal(200, (await admin.Post($"notifications/{sent.Id}/resend", key: "again")).Status);
        Assert.Equal(2, (await kitchen.DeliveredMail()).DistinctBy(mail => mail.Message.MessageId).Count());
        Assert.Equal(2, kitchen.Mail.Received.Count);
    }

    [Fact]
    public async Task The_api_lists_them_by_status()
    {
        await using var kitchen = await Kitchen.Open();
        await FailThreeOfFour(kitchen);
        var api = await kitchen.Api("notifications:read");

        var failed = (await api.Get("notifications?status=failed")).Data[0]!;

        Assert.Equal(
            ("failed", true, "CHEESE", 1, "550 Not today"),
            (
                (string?)failed["status"],
                (bool)failed["stuck"]!,
                (string?)failed["skus"]![0],
                (int)failed["attempts"]!,
                (string?)failed["last_error"]));
        Assert.Equal(["sent"], (await api.Get("notifications?status=sent")).Each("status"));
        Assert.Equal(4, (int)(await (await kitchen.AdminApi()).Get("notifications")).Json["meta"]!["total"]!);
    }

    /// <summary>In this order: the rival's onion, then onion and cheese fail; beef is sent.</summary>
    private static async Task<Restaurant> FailThreeOfFour(Kitchen kitchen)
    {
        var rival = await kitchen.OpenRival();
        kitchen.Mail.Hold().SetResult(new SmtpResponse(SmtpReplyCode.MailboxUnavailable, "Not today"));
        await rival.Sell(rival.Burger, 25);
        await kitchen.Sell(kitchen.Burger, 25);
        await kitchen.RunDownTo(kitchen.Cheese, 100);
        await kitchen.DeliveredMail();

        kitchen.Mail.Recover();
        await kitchen.RunDownTo(kitchen.Beef, 100);
        await kitchen.DeliveredMail();
        return rival;
    }

    [Theory, EveryDatabase]
    public async Task An_email_that_becomes_stuck_while_the_outbox_is_read_is_listed_once(Db db)
    {
        await using var kitchen = await Kitchen.Open(db, "--Foodi:Smtp:Host=");
        await kitchen.Sell(kitchen.Burger, 25);

        var flipping = Task.Run(async () =>
        {
            for (var n = 0; n < 100; n++)
            {
                await kitchen.Database.Sql($"UPDATE \"Notifications\" SET \"Status\" = '{(n % 2 == 0 ? "Failed" : "Pending")}'");
            }
        });

        do
        {
            Assert.Single(await kitchen.Outbox());
        }
        while (!flipping.IsCompleted);
        await flipping;
    }
}
