using Foodi.Domain.Notifications;

namespace Foodi.Domain.Mailboxes;

/// <summary>Mails those who get the alerts, once, when a mailbox has been failing for an hour.</summary>
internal sealed class FailingMailboxPolicy(INotificationBook outbox) : IPolicy
{
    public async Task React(IReadOnlyList<IDomainEvent> events, Stamp by)
    {
        foreach (var happened in events)
        {
            if (happened is MailboxFailed(var mailbox))
            {
                outbox.Add(new Notification(
                    mailbox.MerchantId, Audience.AlertList, MailAbout(mailbox), About(mailbox.Id), by.Clock));
            }
            else if (happened is MailboxRecovered(var id))
            {
                await outbox.Withdraw(About(id));
            }
        }
    }

    private static string About(int id) => FormattableString.Invariant($"mailbox:{id}");

    private Document MailAbout(Mailbox mailbox) => new(
        DocumentKind.MailboxFailing,
        $"Mailed invoices are not reaching {outbox.Merchant.Name}",
        $"Foodi has been unable to take mail from {mailbox.Account.User} for an hour. {mailbox.LastError}",
        "The mail stays where it is. Foodi keeps trying, and catches up by itself.",
        Link: new MailLink("Open Invoices", "invoices"));
}
