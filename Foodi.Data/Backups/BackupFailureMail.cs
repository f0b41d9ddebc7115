using Foodi.Domain.Merchants;
using Foodi.Domain.Notifications;

namespace Foodi.Data.Backups;

/// <summary>Tells the admins that the nightly backup is failing: once, until one has worked again.</summary>
internal sealed class BackupFailureMail(
    Database database,
    IDoor<INotificationBook> door,
    IMailer mailer,
    TimeProvider clock) : IUseCase
{
    private static readonly TimeSpan SendLimit = TimeSpan.FromSeconds(30);

    private string? sentPastTheOutbox;

    /// <param name="lastGood">Names this run of failures, by which a restart knows that it has been reported.</param>
    public async Task SendOnce(Merchant first, string cause, DateTimeOffset? lastGood)
    {
        var about = FormattableString.Invariant($"backup:{lastGood?.ToUnixTimeSeconds()}");
        var (isKnown, admins) = await database.Read(async db => (
            await db.Set<Notification>().AnyAsync(n => n.About == about),
            await db.Users
                .Where(user => user.Role == Role.Admin && !user.Disabled)
                .Select(user => user.Email!)
                .ToListAsync()));
        if (isKnown || about == sentPastTheOutbox)
        {
            return;
        }

        var document = new Document(
            DocumentKind.BackupFailed,
            "Foodi could not back up its data",
            admins,
            cause,
            "No older backup was deleted. Foodi tries again every hour, and sends no more mail until one has worked.",
            Link: new MailLink("Open Backups", "server/backups"));
        var queued = await door.Write(
            new WriteRequest(Caller.Foodi(first.Id), about),
            (book, by) =>
            {
                book.Add(new Notification(first.Id, document, about, by.At));
                return Task.FromResult<Result<string>>(about);
            },
            name => name);

        // The disk that has no room for a backup may have none for the outbox either.
        if (queued.IsRefused)
        {
            var now = clock.GetUtcNow();
            var unsaved =
                NotificationSummary.Of(new Notification(first.Id, document, about, now), first, now, obstacle: null);
            sentPastTheOutbox = (await mailer.Send(unsaved, admins, SendLimit)).AcceptedBy.Count > 0 ? about : null;
        }
    }
}
