using System.Net;
using Foodi.Domain.Notifications;

namespace Foodi.Domain.Mailboxes;

/// <param name="Folder">The inbox, if left out.</param>
/// <param name="Since">If left out, the day that is stored, or else today.</param>
/// <param name="App">Null for a sign-in by password.</param>
/// <param name="Version">Of the mailbox as it was read; 0 if there was none.</param>
[StoredName("MailboxFields")]
internal sealed record MailboxFields(
    string? Host,
    int? Port,
    SmtpSecurity Security,
    string? User,
    string? Folder = null,
    DateOnly? Since = null,
    MicrosoftApp? App = null,
    int Version = 0);

/// <summary>Names a restaurant's mailbox. It is the admin's to do, because Foodi then connects to that server.</summary>
internal sealed class SaveMailbox(IDoor<IMailboxBook> door, ISecretCipher cipher) : IUseCase
{
    private static readonly DateOnly Earliest = new(2000, 1, 1);

    /// <param name="secret">Empty keeps the one that is stored. It is no part of the request, whose hash is kept.</param>
    /// <returns>The new version.</returns>
    public async Task<Result<int>> Run(Caller caller, int merchantId, MailboxFields fields, string secret)
    {
        if (!caller.MayAdminister(Permissions.Manage))
        {
            return new Forbidden();
        }

        var errors = new FieldErrors();
        var account = new MailboxAccount(
            errors.ServerName(fields.Host, example: "imap.example.com"),
            errors.Whole("port", fields.Port, 1, IPEndPoint.MaxPort),
            fields.Security,
            fields.App is null
                ? errors.Text("user", fields.User, FieldErrors.EmailLength)
                : errors.Email("user", fields.User),
            fields.App is { } app ? errors.Application(app.Tenant, app.ClientId) : null,
            errors.OptionalText("folder", fields.Folder) ?? "INBOX");
        errors.CheckEncryption(account.Host, account.Security);
        errors.CheckSecret(secret);
        if (errors.Any)
        {
            return errors.Refuse();
        }

        var encrypted = secret == "" ? null : cipher.Encrypt(secret);
        return await door.Write(
            new WriteRequest(caller, fields) { MerchantId = merchantId },
            (book, by) => Decide(book, account, encrypted, fields, by.Clock),
            saved => saved.Version);
    }

    private static async Task<Result<Mailbox>> Decide(
        IMailboxBook book, MailboxAccount account, string? encrypted, MailboxFields fields, DateTimeOffset now)
    {
        var (mailbox, today) = (await book.Find(), book.Merchant.Calendar.DayOf(now));
        if (fields.Version != (mailbox?.Version ?? 0))
        {
            return Conflict.EditedMeanwhile("the mailbox");
        }

        if (fields.Since > today || fields.Since < Earliest)
        {
            return new Invalid("since", $"Use a day from the year {Earliest.Year} up to today.");
        }

        // Otherwise whoever may edit this could have the stored secret sent to a server of their own.
        encrypted ??= mailbox is not null && account.HasSignInOf(mailbox.Account) ? mailbox.EncryptedSecret : null;
        if (encrypted is null)
        {
            return MailServerChecks.SecretNeeded(isOneStored: mailbox is not null);
        }

        var since = fields.Since ?? mailbox?.Since ?? today;
        if (mailbox is null)
        {
            book.Add(mailbox = new Mailbox(book.Merchant.Id, account));
        }

        mailbox.Edit(account, encrypted, since, now);
        return mailbox;
    }
}
