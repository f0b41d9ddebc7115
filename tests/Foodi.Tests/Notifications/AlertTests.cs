using Foodi.Domain.Merchants;
using Foodi.Domain.Notifications;
using SmtpServer.Protocol;

namespace Foodi.Tests.Notifications;

public sealed class AlertTests
{
    [Theory, EveryDatabase]
    public async Task The_burger_that_takes_onion_to_half_sends_one_email_until_it_is_restocked(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        await kitchen.Sell(kitchen.Burger, 24);
        Assert.Empty(await kitchen.DeliveredMail());

        await kitchen.Sell(kitchen.Burger, 1);
        Assert.Contains("Onion: 500 g left", Assert.Single(await kitchen.DeliveredMail()).Text);

        await kitchen.Sell(kitchen.Burger, 5);
        await kitchen.Edit(kitchen.Onion, new() { Name = "Red onion" });
        await kitchen.Restart();
        await kitchen.Sell(kitchen.Burger, 1);
        Assert.Single(await kitchen.DeliveredMail());

        await kitchen.Receive(kitchen.Onion, 620);
        await kitchen.Sell(kitchen.Burger, 25);
        Assert.Equal(
            ["Low stock at Burger Bar: Onion", "Low stock at Burger Bar: Red onion"],
            (await kitchen.DeliveredMail()).Select(mail => mail.Message.Subject));
    }

    [Theory, EveryDatabase]
    public async Task The_commit_sends_the_mail_without_waiting_for_a_sweep(Db db)
    {
        await using var kitchen = await Kitchen.Open(db, "--Foodi:Outbox:SweepSeconds=86400");
        await kitchen.Sell(kitchen.Burger, 25);
        await Eventually.True(() => kitchen.Mail.Received.Count == 1);

        // The sweep at start-up might have carried the first; it is long over by the second.
        await kitchen.Receive(kitchen.Onion, 500);
        await kitchen.Sell(kitchen.Burger, 25);
        await Eventually.True(() => kitchen.Mail.Received.Count == 2);
    }

    [Theory, EveryDatabase]
    public async Task What_one_order_takes_low_shares_one_email_with_levels_thresholds_and_refills(Db db)
    {
        await using var kitchen = await Kitchen.Open(db, "--Foodi:PublicUrl=https://stock.example.com");
        await kitchen.Edit(kitchen.Beef, new() { ThresholdPercent = 90 });

        await kitchen.Sell(kitchen.Burger, 26);

        var mail = Assert.Single(await kitchen.DeliveredMail());
        Assert.Equal(["kitchen@example.com"], mail.Envelope);
        Assert.Contains("- Beef: 16.1 kg left (alert at 18 kg). 3.9 kg would refill it.", mail.Text);
        Assert.Contains("- Onion: 480 g left (alert at 500 g). 520 g would refill it.", mail.Text);
        Assert.Contains("https://stock.example.com/stock", mail.Text);
        Assert.All(
            ["16.1 kg", "18 kg", "3.9 kg", "href=\"https://stock.example.com/stock\""],
            part => Assert.Contains(part, mail.Message.HtmlBody));
    }

    [Theory, EveryDatabase]
    public async Task With_the_mail_server_down_the_outbox_says_why_and_the_mail_goes_out_unaided_later(Db db)
    {
        await using var kitchen = await Kitchen.Open(db, "--Foodi:Outbox:SweepSeconds=1", "--Foodi:Outbox:RetrySeconds=1");
        await kitchen.Mail.Stop();

        await kitchen.Sell(kitchen.Burger, 25);
        var waiting =
            await kitchen.Notification(until: n => n is { Status: NotificationStatus.Pending, LastError: not null });
        Assert.StartsWith($"Could not connect to 127.0.0.1:{kitchen.Mail.Port}", waiting.LastError);

        await kitchen.Mail.Start();
        var sent = await kitchen.Notification(until: n => n.Status == NotificationStatus.Sent);
        Assert.Equal(waiting.MessageId, Assert.Single(kitchen.Mail.Received).Message.MessageId);
        Assert.Equal(
            (SendOutcome.Deferred, SendOutcome.Accepted, null),
            (sent.Attempts[0].Outcome, sent.Attempts[^1].Outcome, sent.LastError));
    }

    [Theory, EveryDatabase]
    public async Task Orders_go_on_during_a_slow_send_and_a_resend_meanwhile_makes_no_second_email(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var slowServer = kitchen.Mail.Hold();
        await kitchen.Sell(kitchen.Burger, 25);
        var sending = await kitchen.Notification(until: n => n.Status == NotificationStatus.Sending);

        await kitchen.Sell(kitchen.Burger, 1);
        var pressed = await (await kitchen.Api()).Post($"notifications/{sending.Id}/resend");
        slowServer.SetResult(SmtpResponse.Ok);

        Assert.Equal((202, "sending"), (pressed.Status, (string?)pressed.Data["status"]));
        Assert.Single(await kitchen.DeliveredMail());
    }

    [Theory, EveryDatabase]
    public async Task Two_merchants_swept_together_each_get_their_own_and_nothing_of_the_others(Db db)
    {
        await using var kitchen = await Kitchen.Open(db, "--Foodi:Smtp:Host=");
        var rival = await kitchen.OpenRival();
        await kitchen.Sell(kitchen.Burger, 25);
        await rival.RunDownTo(rival.Cheese, 100);
        Assert.All(await kitchen.Outbox(), waiting => Assert.StartsWith("No mail server is set", waiting.LastError));

        await kitchen.Restart();

        var mails = (await kitchen.DeliveredMail()).ToDictionary(
            mail => Assert.Single(mail.Envelope),
            mail => mail.Message.ToString());
        Assert.Equal(2, mails.Count);
        Assert.Equal(["Burger Bar", "Onion"], Mentions(mails["kitchen@example.com"]));
        Assert.Equal(["Rival", "Cheese"], Mentions(mails["rival@example.com"]));

        static IEnumerable<string> Mentions(string mail) =>
            new[] { "Burger Bar", "Onion", "Rival", "Cheese" }.Where(mail.Contains);
    }

    [Theory, EveryDatabase]
    public async Task A_notification_claimed_by_a_process_that_is_then_killed_is_sent_after_the_restart(Db db)
    {
        await using var kitchen = await Kitchen.Open(db, "--Foodi:Smtp:Host=");
        await kitchen.Sell(kitchen.Burger, 25);
        kitchen.Mail.Hold();
        await using var doomed =
            await FoodiProcess.Start([.. kitchen.Database.Settings, .. kitchen.Mail.Settings]).Serving();
        await kitchen.Notification(until: n => n.Status == NotificationStatus.Sending);

        await doomed.Kill();
        await kitchen.Mail.Stop();
        kitchen.Mail.Recover();
        await kitchen.Mail.Start();
        kitchen.Clock.Advance(TimeSpan.FromSeconds(121));
        await kitchen.Restart();

        var sent = await kitchen.Notification(until: n => n.Status == NotificationStatus.Sent);
        Assert.Single(kitchen.Mail.Received);
        Assert.StartsWith("Foodi stopped before", sent.Attempts[0].Reply);
    }

    [Theory, EveryDatabase]
    public async Task A_restocked_ingredient_drops_out_of_an_unsent_email_and_an_empty_one_is_withdrawn(Db db)
    {
        await using var kitchen = await Kitchen.Open(db, "--Foodi:Smtp:Host=");
        await kitchen.Edit(kitchen.Beef, new() { ThresholdPercent = 90 });
        await kitchen.Sell(kitchen.Burger, 25);
        await kitchen.RunDownTo(kitchen.Cheese, 100);

        await kitchen.Receive(kitchen.Onion, 500);
        await kitchen.Receive(kitchen.Cheese, 4_000);
        await kitchen.Restart();

        Assert.Equal("Low stock at Burger Bar: Beef", Assert.Single(await kitchen.DeliveredMail()).Message.Subject);
        Assert.Equal(
            [NotificationStatus.Withdrawn, NotificationStatus.Sent],
            (await kitchen.Outbox()).Select(n => n.Status));
    }

    [Fact]
    public async Task Names_stay_text_in_the_subject_and_the_html()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Edit(kitchen.Onion, new() { Name = "<b>Oignon</b> & crème" });
        var rename = new MerchantEdit(
            "Bar\u2028Bcc: x@example.com",
            "kitchen@example.com",
            "UTC",
            ["a@example.com", "b@example.com"],
            1);
        Assert.False((await kitchen.Get<EditMerchant>().Run(kitchen.Manager, rename)).IsRefused);

        await kitchen.Sell(kitchen.Burger, 25);

        var mail = Assert.Single(await kitchen.DeliveredMail());
        Assert.Equal(["a@example.com", "b@example.com"], mail.Envelope);
        Assert.Empty(mail.Message.Bcc);
        Assert.EndsWith("<b>Oignon</b> & crème", mail.Message.Subject);
        Assert.Contains("&lt;b&gt;Oignon&lt;/b&gt; &amp;", mail.Message.HtmlBody);
    }
}
