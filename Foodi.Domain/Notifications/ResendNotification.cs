namespace Foodi.Domain.Notifications;

/// <param name="EvenIfSent">
/// False for someone who saw it unsent: if it has arrived since, they want no second mail.
/// </param>
[StoredName("Resend")]
internal sealed record Resend(long Id, bool EvenIfSent);

internal sealed class ResendNotification(IDoor<INotificationBook> door, IOutboxIndex outbox, IMailer mailer) : IUseCase
{
    public async Task<Result<NotificationSummary>> Run(Caller caller, Resend resend, string? key = null)
    {
        if (!caller.MayOversee(Permissions.NotificationsWrite))
        {
            return new Forbidden();
        }

        if (caller.IsAdmin && await outbox.Locate(resend.Id) is { } address)
        {
            caller = caller with { MerchantId = address.MerchantId };
        }

        return caller.MerchantId is null
            ? new NotFound("notification")
            : await door.Write(
                new WriteRequest(caller, resend, key),
                (book, by) => Decide(book, resend, by.At),
                queued => queued);
    }

    private async Task<Result<NotificationSummary>> Decide(INotificationBook book, Resend resend, DateTimeOffset now)
    {
        if (await book.Find(resend.Id) is not { } notification)
        {
            return new NotFound("notification");
        }

        switch (notification.Status)
        {
            case NotificationStatus.Withdrawn:
            case NotificationStatus.Sent when notification.WebhookId is { } id && await book.FindWebhook(id) is null:
            case NotificationStatus.Sent when notification is { Document: not null, About: null }:
                return new Conflict(
                    "notification_withdrawn",
                    "This notification was withdrawn, because it is no longer needed.");
            case NotificationStatus.Sent when notification.Document?.Kind == DocumentKind.PasswordReset:
                return new Conflict(
                    "wrong_state",
                    "This link has been sent, and works once. They can ask for a new one.");
            case NotificationStatus.Sent when resend.EvenIfSent:
                notification.SendAgain(now);
                break;
            default:
                notification.Retry(now);
                break;
        }

        return NotificationSummary.Of(notification, book.Merchant, now, mailer.Obstacle);
    }
}
