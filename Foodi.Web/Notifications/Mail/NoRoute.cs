using Foodi.Domain.Notifications;
using MimeKit;

namespace Foodi.Web.Notifications.Mail;

internal sealed class NoRoute : IMailRoute
{
    public string Obstacle =>
        "No mail server is set, so alerts wait in the outbox. Set Foodi:Smtp:Host and restart Foodi.";

    public Task<SendReport> Deliver(MimeMessage message, IReadOnlyList<string> recipients, TimeSpan limit) =>
        Task.FromResult(new SendReport(SendOutcome.Deferred, Obstacle, []));
}
