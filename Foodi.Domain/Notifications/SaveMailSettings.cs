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
    private const int SecretLength = 1000;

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
        if (secret.Length > SecretLength || secret.Any(char.IsControl))
        {
            errors.Add("secret", $"Use one line of at most {SecretLength:N0} characters.");
        }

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
        var host = errors.Text("host", fields.Host, FieldErrors.EmailLength);
        if (Uri.CheckHostName(host) == UriHostNameType.Unknown)
        {
            errors.Add("host", "Give the server's name alone, such as smtp.example.com.");
        }

        var user = fields.SignIn switch
        {
            MailSignIn.Password => errors.Text("user", fields.User, FieldErrors.EmailLength),
            MailSignIn.Microsoft => errors.Email("user", fields.User),
            _ => null,
        };
        var isLocal =
            host == "localhost" || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));
        if (user is not null && fields.Security == SmtpSecurity.None && !isLocal)
        {
            errors.Add(
                "security",
                "With no encryption, anyone on the way could read the sign-in. Choose STARTTLS or TLS.");
        }

        var from = string.IsNullOrWhiteSpace(fields.From) && user?.Contains('@') == true ? user : fields.From;
        return new MailAccount(
            host,
            errors.Whole("port", fields.Port, 1, IPEndPoint.MaxPort),
            fields.Security,
            errors.Email("from", from),
            user,
            fields.SignIn == MailSignIn.Microsoft
                ? new(Identifier("tenant", fields.Tenant), Identifier("client_id", fields.ClientId))
                : null);

        string Identifier(string field, string? typed)
        {
            var text = errors.Text(field, typed);
            if (Uri.CheckHostName(text) != UriHostNameType.Dns)
            {
                errors.Add(field, "Copy it from the application's overview in Microsoft Entra.");
            }

            return text;
        }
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
                return new Invalid(
                    "secret",
                    settings?.EncryptedSecret is null
                        ? FieldErrors.Required
                        : "Enter it again for this server and user.");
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
