namespace Foodi.Domain.Notifications;

internal enum WebhookFormat
{
    /// <summary>As Standard Webhooks describes it.</summary>
    Json,

    /// <summary>One text, for a chat tool.</summary>
    Chat,
}

/// <summary>An address to which a restaurant's low-stock alerts are posted.</summary>
internal sealed class Webhook(
    int merchantId,
    string url,
    WebhookFormat format,
    string encryptedSecret,
    DateTimeOffset createdAt)
{
    public const int MaxPerMerchant = 10;
    public const int UrlLength = 2000;
    public const string SecretPrefix = "whsec_";

    public int Id { get; private set; }

    public int MerchantId { get; private set; } = merchantId;

    public string Url { get; private set; } = url;

    public WebhookFormat Format { get; private set; } = format;

    public string EncryptedSecret { get; private set; } = encryptedSecret;

    public DateTimeOffset CreatedAt { get; private set; } = createdAt;

    /// <summary>What the outbox and the log call it. The rest of a chat tool's address is its password.</summary>
    public string Host => new Uri(Url).Authority;
}

internal sealed record WebhookSummary(int Id, string Url, string Host, WebhookFormat Format, DateTimeOffset CreatedAt)
{
    public static WebhookSummary Of(Webhook webhook) =>
        new(webhook.Id, webhook.Url, webhook.Host, webhook.Format, webhook.CreatedAt);
}

/// <summary>Posts to webhooks. It reports trouble and never throws it.</summary>
internal interface IWebhookPoster
{
    /// <summary>Why nothing would be posted there, as far as the address itself says.</summary>
    string? ObjectionTo(Uri url);

    Task<SendReport> Post(NotificationSummary notification, TimeSpan limit);

    Task<SendReport> PostTest(Webhook webhook, string merchantName);
}
