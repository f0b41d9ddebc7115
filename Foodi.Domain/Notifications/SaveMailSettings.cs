using System.Net;

namespace Foodi.Domain.Notifications;

internal enum MailSignIn
{
    Password,
    Microsoft,
    None,
}

/// <param name="From">The user, if left out.</param>
/// <param name="Version">Of the settings as they were read; 0 if there were none.</param>
internal sealed record MailFields(
    string? Host,
    int? Port,
    SmtpSecurity Security,
    MailSignIn SignIn,
    string? User = null,
    string? From = null,
    string? Tenant = null,
    string? ClientId = null,
    int Version = 0);

internal sealed class SaveMailSettings(IDoor<IMailSettingsBook> door, ISecretCipher cipher) : IUseCase
{
    /// <param name="secret">
    /// Empty keeps the one that is stored. It is no part of the request, whose hash is kept.
    /// </param>
    /// <returns>The new version.</returns>
    public async Task<Result<int>> Run(Caller caller, MailFields fields, string secret)
    {
        if (!caller.MayAdminister(Permissions.Manage))
        {
            return new Forbidden();
        }

        var errors = new FieldErrors();
        var account = Read(errors, fields);
        errors.CheckSecret(secret);
        var encrypted = secret == "" || account.User is null ? null : cipher.Encrypt(secret);
        return errors.Any
            ? errors.Refuse()
            : await door.Write(
                new WriteRequest(caller, fields) { MerchantId = null },
                (book, _) => Decide(book, account, encrypted, fields.Version),
                saved => saved.Version);
    }

    private static MailAccount Read(FieldErrors errors, MailFields fields)
    {
        var host = errors.ServerName(fields.Host, example: "smtp.example.com");
        var user = fields.SignIn switch
        {
            MailSignIn.Password => errors.Text("user", fields.User, FieldErrors.EmailLength),
            MailSignIn.Microsoft => errors.Email("user", fields.User),
            _ => null,
        };
        if (user is not null)
        {
            errors.CheckEncryption(host, fields.Security);
        }

        var from = string.IsNullOrWhiteSpace(fields.From) && user?.Contains('@') == true ? user : fields.From;
        return new MailAccount(
            host,
            errors.Whole("port", fields.Port, 1, IPEndPoint.MaxPort),
            fields.Security,
            errors.Email("from", from),
            user,
            fields.SignIn == MailSignIn.Microsoft ? errors.Application(fields.Tenant, fields.ClientId) : null);
    }

    private static async Task<Result<MailSettings>> Decide(
        IMailSettingsBook book,
        MailAccount account,
        string? encrypted,
        int version)
    {
        var settings = await book.Find();
        if (version != (settings?.Version ?? 0))
        {
            return Conflict.EditedMeanwhile("the mail settings");
        }

        // Otherwise whoever may edit this could have the stored secret sent to a server of their own.
        if (encrypted is null && account.User is not null)
        {
            if (settings?.Account is not { } was
                || (was.Host, was.User, was.App) != (account.Host, account.User, account.App))
            {
                return MailServerChecks.SecretNeeded(isOneStored: settings?.EncryptedSecret is not null);
            }

            encrypted = settings.EncryptedSecret;
        }

        if (settings is null)
        {
            book.Add(settings = new MailSettings(account, encrypted));
        }
        else
        {
            settings.Edit(account, encrypted);
        }

        return settings;
    }
}
