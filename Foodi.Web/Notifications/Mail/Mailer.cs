using Foodi.Domain.Notifications;
using MimeKit;

namespace Foodi.Web.Notifications.Mail;

/// <summary>Where mail goes: to a server, into a folder, or nowhere yet.</summary>
internal interface IMailRoute
{
    MailboxAddress From => new("Foodi", "foodi@localhost");

    /// <summary>Why no mail can go this way, if that is so.</summary>
    string? Obstacle => null;

    /// <summary>What the outbox page should say about this route, if it is not the usual one.</summary>
    string? Notice => Obstacle;

    /// <inheritdoc cref="IMailer.SettingsVersion"/>
    int? SettingsVersion => null;

    Task Refresh() => Task.CompletedTask;

    Task<SendReport> Deliver(MimeMessage message, IReadOnlyList<string> recipients, TimeSpan limit);
}

internal sealed class Mailer(IMailRoute route, MailComposer composer, TimeProvider clock) : IMailer
{
    private static readonly TimeSpan TestLimit = TimeSpan.FromSeconds(15);

    public string? Obstacle => route.Obstacle;

    public int? SettingsVersion => route.SettingsVersion;

    public Task Refresh() => route.Refresh();

    public async Task<SendReport> Send(NotificationSummary notification, IReadOnlyList<string> recipients, TimeSpan limit)
    {
        using var message = Address(await composer.For(notification), notification.Recipients, notification.MessageId);
        return await route.Deliver(message, recipients, limit);
    }

    public async Task<SendReport> SendTest(string merchantName, IReadOnlyList<string> recipients)
    {
        using var message = Address(await composer.Test(merchantName), recipients, $"{Guid.NewGuid():N}@foodi");
        return await route.Deliver(message, recipients, TestLimit);
    }

    private MimeMessage Address(Letter letter, IEnumerable<string> to, string messageId)
    {
        var body = new BodyBuilder { TextBody = letter.Text, HtmlBody = letter.Html }.ToMessageBody();

        // A message listens to its addresses for changes, so one that all shared would keep every message in memory.
        var message = new MimeMessage(
            [route.From.Clone()],
            to.Select(address => new MailboxAddress("", address)),
            letter.Subject,
            body)
        {
            MessageId = messageId,
            Date = clock.GetUtcNow(),
        };

        message.ReplyTo.AddRange(letter.ReplyTo is { } replyTo ? [new MailboxAddress("", replyTo)] : []);

        // Keeps out-of-office replies from coming back.
        message.Headers.Add("Auto-Submitted", "auto-generated");
        return message;
    }
}
