using Foodi.Domain.Notifications;
using MimeKit;

namespace Foodi.Web.Notifications.Mail;

internal sealed class NoRoute(string obstacle) : IMailRoute
{
    public string Obstacle => obstacle;

    public Task<SendReport> Deliver(MimeMessage message, IReadOnlyList<string> recipients, TimeSpan limit) =>
        Task.FromResult(new SendReport(SendOutcome.Deferred, Obstacle, []));
}
