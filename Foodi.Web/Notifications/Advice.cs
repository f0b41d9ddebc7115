using Foodi.Domain.Notifications;

namespace Foodi.Web.Notifications;

/// <summary>What to do about a notification that has not gone out, in one line.</summary>
internal static class Advice
{
    /// <param name="hasNoServer">No mail can be sent at all.</param>
    /// <returns>Null if nothing is wrong.</returns>
    public static string? For(NotificationSummary notification, bool hasNoServer, bool isAdmin)
    {
        var mend = isAdmin ? "Check the mail settings, under Server" : "Ask your admin to check the mail settings";
        var last = notification.Attempts.LastOrDefault(attempt => attempt.Outcome is not null);
        return notification switch
        {
            { LastError: null } => null,
            { Webhook: not null, Status: NotificationStatus.Failed } =>
                "Test the webhook under Settings, Alerts. Re-send once it works, or replace it.",
            { Webhook: not null } => "Foodi keeps trying. If it goes on, test the webhook under Settings, Alerts.",
            _ when hasNoServer => $"{mend}. It goes out once there is a mail server.",
            _ when last?.Outcome == SendOutcome.Rejected
                && last.To.Any(to => last.Reply!.Contains($"{to}:", StringComparison.OrdinalIgnoreCase)) =>
                notification.Document switch
                {
                    null => "Correct the address under Settings, Restaurant, then re-send.",
                    { Kind: DocumentKind.PurchaseOrder } =>
                        "Correct the supplier's address, then send the order again.",
                    _ => "Correct that address. This email cannot reach it.",
                },
            _ when last?.Outcome == SendOutcome.Rejected =>
                "The mail server refused this message. Ask its provider what the reply means, then re-send.",
            { Status: NotificationStatus.Failed } => $"Foodi tried for five days. {mend}, then re-send.",
            { LastError: ['4', ..] } => "The mail server asks to wait. Foodi keeps trying by itself.",
            _ => $"{mend}. Foodi keeps trying meanwhile.",
        };
    }
}
