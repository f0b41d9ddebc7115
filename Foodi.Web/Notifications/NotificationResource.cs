using Foodi.Domain.Notifications;

namespace Foodi.Web.Notifications;

internal sealed record NotificationResource(
    long Id,
    int MerchantId,
    string Kind,
    NotificationStatus Status,
    bool Stuck,
    IReadOnlyList<string> Skus,
    IReadOnlyList<string> Recipients,
    int Attempts,
    IReadOnlyList<AttemptResource> AttemptLog,
    string? LastError,
    string MessageId,
    DateTime CreatedAt,
    DateTime? NextAttemptAt,
    Channel Channel)
{
    public static NotificationResource Of(NotificationSummary notification) => new(
        notification.Id,
        notification.MerchantId,
        notification.Document is { } document ? Choices.Spell(document.Kind) : "low_stock",
        notification.Status,
        notification.IsStuck,
        [.. notification.Alerts.Select(alert => alert.Sku)],
        notification.Recipients,
        notification.Attempts.Count,
        [.. notification.Attempts.Select(attempt =>
            new AttemptResource(attempt.At.UtcDateTime, attempt.Outcome, attempt.Reply))],
        notification.LastError,
        notification.MessageId,
        notification.CreatedAt.UtcDateTime,
        notification.NextAttemptAt?.UtcDateTime,
        notification.Webhook is null ? Channel.Email : Channel.Webhook);
}

internal sealed record AttemptResource(DateTime At, SendOutcome? Outcome, string? Reply);
