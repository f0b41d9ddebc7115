using Foodi.Domain.Notifications;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Tests.Notifications;

public sealed class NotificationTests
{
    private const int Onion = 1;
    private const int Beef = 2;

    private static readonly OutboxTiming Timing = new(TimeSpan.FromSeconds(10), TimeSpan.FromMinutes(2));
    private static readonly string[] Both = ["chef@example.com", "owner@example.com"];
    private static readonly SendReport Accepted = new(SendOutcome.Accepted, "250 OK", Both);
    private static readonly SendReport Deferred = new(SendOutcome.Deferred, "451 Later", []);

    private readonly Notification mail = new(merchantId: 1, [Low(Onion), Low(Beef)], Noon);

    [Fact]
    public void The_delay_doubles_up_to_a_quarter_of_an_hour()
    {
        var delays = Enumerable.Range(0, 9).Select(_ =>
        {
            var now = mail.DueAt!.Value;
            Try(Deferred, now);
            return (int)(mail.DueAt!.Value - now).TotalSeconds;
        });

        Assert.Equal([10, 20, 40, 80, 160, 320, 640, 900, 900], delays.ToList());
    }

    [Fact]
    public void It_is_stuck_after_half_an_hour_and_fails_after_five_days()
    {
        Try(Deferred, Noon);
        Assert.False(mail.IsStuck(Noon.AddMinutes(29)));
        Assert.True(mail.IsStuck(Noon.AddMinutes(30)));

        Try(Deferred, Noon.AddDays(4.9));
        Assert.Equal(NotificationStatus.Pending, mail.Status);

        Try(Deferred, Noon.AddDays(5));
        Assert.Equal((NotificationStatus.Failed, null), (mail.Status, mail.DueAt));
    }

    [Fact]
    public void A_lease_keeps_other_senders_out_until_it_ends()
    {
        var messageId = mail.MessageId;
        Assert.NotNull(mail.Claim(Both, Noon, Timing.Lease));

        Assert.Null(mail.Claim(Both, Noon.AddSeconds(119), Timing.Lease));
        Assert.Equal(2, mail.Claim(Both, Noon.AddSeconds(120), Timing.Lease)!.Number);
        Assert.Equal(messageId, mail.MessageId);
    }

    [Fact]
    public void A_sender_that_outlived_its_lease_does_not_undo_its_successor()
    {
        mail.Claim(Both, Noon, Timing.Lease);
        Try(Accepted, Noon.AddMinutes(3));

        mail.Record(1, Deferred, Noon.AddMinutes(4), Timing);

        Assert.Equal(NotificationStatus.Sent, mail.Status);
    }

    [Fact]
    public void A_retry_goes_only_to_whoever_has_not_got_it()
    {
        Try(new SendReport(SendOutcome.Rejected, "550 No such user", [Both[0]]), Noon);
        mail.Retry(Noon);

        Assert.Equal([Both[1]], mail.Claim(Both, Noon, Timing.Lease)!.Recipients);
    }

    [Fact]
    public void Removing_the_only_bad_address_settles_it_without_another_mail()
    {
        Try(new SendReport(SendOutcome.Rejected, "550 No such user", [Both[0]]), Noon);
        mail.Retry(Noon);

        Assert.Null(mail.Claim([Both[0]], Noon, Timing.Lease));
        Assert.Equal(NotificationStatus.Sent, mail.Status);
    }

    [Fact]
    public void Sending_a_sent_mail_again_is_a_new_message_to_everyone()
    {
        Try(Accepted, Noon);
        var first = mail.MessageId;

        mail.SendAgain(Noon.AddDays(1));

        Assert.NotEqual(first, mail.MessageId);
        Assert.False(mail.IsStuck(Noon.AddDays(1)));
        Assert.Equal(Both, mail.Claim(Both, Noon.AddDays(1), Timing.Lease)!.Recipients);
    }

    [Fact]
    public void Restocked_ingredients_drop_out_and_an_empty_one_is_withdrawn()
    {
        mail.Drop(Onion);
        Assert.Equal(NotificationStatus.Pending, mail.Status);

        mail.Drop(Beef);
        Assert.Equal(NotificationStatus.Withdrawn, mail.Status);
        Assert.Null(mail.Claim(Both, Noon, Timing.Lease));
    }

    [Theory]
    [InlineData(SendOutcome.Accepted, NotificationStatus.Sent)]
    [InlineData(SendOutcome.Deferred, NotificationStatus.Withdrawn)]
    public void Restocking_during_a_send_withdraws_it_only_if_it_does_not_arrive(
        SendOutcome outcome,
        NotificationStatus status)
    {
        mail.Claim(Both, Noon, Timing.Lease);
        mail.Drop(Onion);
        mail.Drop(Beef);

        mail.Record(1, new SendReport(outcome, "", []), Noon, Timing);

        Assert.Equal(status, mail.Status);
    }

    private static StockRanLow Low(int id) =>
        new(id, $"SKU{id}", $"Item {id}", Unit.Gram, Grams(480), Grams(500), Grams(1000));

    private void Try(SendReport report, DateTimeOffset now) =>
        mail.Record(mail.Claim(Both, now, Timing.Lease)!.Number, report, now, Timing);
}
