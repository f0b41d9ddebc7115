using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Foodi.Domain.Notifications;

namespace Foodi.Web.Notifications.Webhooks;

/// <summary>Words what is posted, for the sender and for the outbox's preview alike.</summary>
internal static partial class WebhookBody
{
    /// <summary>Chat tools cut or refuse a long message.</summary>
    private const int ItemsInChat = 20;

    public static string For(NotificationSummary notification, WebhookFormat format) => format == WebhookFormat.Chat
        ? Chat(LinesOf(notification))
        : Event("stock.low", notification.CreatedAt, notification.Alerts);

    public static string Test(string merchantName, WebhookFormat format, DateTimeOffset now) =>
        format == WebhookFormat.Chat
        ? Chat([$"This webhook works. Low-stock alerts for {AsText(merchantName)} will arrive here."])
        : Event("test", now, []);

    /// <summary>
    /// No escaping is common to all chat tools. So the signs of a mention or a link become others that look alike, and
    /// a space breaks what would be read as an address.
    /// </summary>
    public static string AsText(string name) => InAddress().Replace(
        Entity().Replace(
            string.Concat(name.Select(sign => "<>[]@#~".IndexOf(sign) is >= 0 and var i ? "‹›()＠＃～"[i] : sign)),
            "& "),
        "$0 ");

    private static IEnumerable<string> LinesOf(NotificationSummary notification)
    {
        yield return $"Low stock at {AsText(notification.MerchantName)}:";
        foreach (var alert in notification.Alerts.Take(ItemsInChat))
        {
            var outlook = alert.Outlook is null ? "" : $" {alert.Outlook}.";
            yield return $"• {AsText(alert.Name)}: {alert.Level.Describe(alert.Unit)} left.{outlook}";
        }

        if (notification.Alerts.Count > ItemsInChat)
        {
            yield return $"and {notification.Alerts.Count - ItemsInChat} more.";
        }
    }

    private static string Chat(IEnumerable<string> lines)
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var text = string.Join('\n', lines);
        CultureInfo.CurrentCulture = culture;
        return JsonSerializer.Serialize(new { text });
    }

    private static string Event(string type, DateTimeOffset at, IEnumerable<AlertSummary> alerts)
    {
        var items = alerts.Select(alert =>
            new
            {
                sku = alert.Sku,
                name = alert.Name,
                quantity = alert.Level.In(alert.Unit),
                unit = alert.Unit.Symbol,
            });
        return JsonSerializer.Serialize(new { type, timestamp = at.UtcDateTime, data = new { items } });
    }

    [GeneratedRegex(@"&(?=\S)")]
    private static partial Regex Entity();

    // A point between digits stays, as in "1.5 L", unless more follow, as in an IP address.
    [GeneratedRegex(@"[.。](?=[^\s\d]|\d+\.\d)|:(?=[^\s\d])")]
    private static partial Regex InAddress();
}
