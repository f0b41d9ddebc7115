using Foodi.Domain.Merchants;
using Foodi.Domain.Notifications;
using SmtpServer.Protocol;

namespace Foodi.Tests.Resilience;

public sealed class MailReplyTests
{
    [Theory]
    [InlineData("DATA", 550, "5.4.5 Daily user sending limit exceeded", false)]
    [InlineData("DATA", 554, "5.2.252 SendAsDenied", false)]
    [InlineData("DATA", 550, "5.7.26 This mail is unauthenticated", false)]
    [InlineData("DATA", 554, "Message rejected: Email address is not verified", false)]
    [InlineData("DATA", 552, "5.3.4 Message too big", true)]
    [InlineData("DATA", 554, "5.7.1 This looks like spam", true)]
    [InlineData("RCPT", 553, "5.7.1 Sender address rejected: not owned by user", false)]
    [InlineData("RCPT", 554, "5.7.1 Relay access denied", false)]
    [InlineData("RCPT", 550, "5.1.8 Bad address", false)]
    [InlineData("RCPT", 550, "relay not permitted", false)]
    [InlineData("RCPT", 550, "5.1.1 <sender@example.com>: no such user", true)]
    [InlineData("RCPT", 550, "No such user here", true)]
    public async Task Only_a_fault_of_the_message_or_its_recipient_is_final(
        string stage,
        int code,
        string text,
        bool isFinal)
    {
        await using var kitchen = await Kitchen.Open();
        var refusal = new SmtpResponse((SmtpReplyCode)code, text);
        kitchen.Mail.Answer = _ => Task.FromResult(refusal);
        kitchen.Mail.Knows = _ => stage == "DATA" ? true : throw new SmtpResponseException(refusal);

        await kitchen.Sell(kitchen.Burger, 25);

        var tried = await kitchen.Notification(until: n => n.LastError is not null);
        Assert.Contains($"{code} {text}", tried.LastError);
        Assert.Equal(isFinal, tried.Status == NotificationStatus.Failed);
    }

    [Fact]
    public async Task An_international_address_gets_one_copy_while_another_recipient_is_deferred()
    {
        await using var kitchen = await Kitchen.Open();
        string[] recipients = ["owner@bäckerei.example", "chef@example.com"];
        _ = (await kitchen.Get<EditMerchant>().Run(
            kitchen.Manager,
            new("Bar", "a@example.com", "UTC", recipients, 1))).Value;
        kitchen.Mail.Knows = address =>
            address != "chef@example.com"
                ? true
                : throw new SmtpResponseException(new(SmtpReplyCode.Aborted, "4.2.0 Later"));
        await kitchen.Sell(kitchen.Burger, 25);
        await kitchen.Notification(until: n => n.LastError is not null);

        kitchen.Mail.Knows = _ => true;
        kitchen.Clock.Advance(TimeSpan.FromMinutes(1));

        Assert.Equal([1, 1], (await kitchen.DeliveredMail()).Select(mail => mail.Envelope.Count));
    }
}
