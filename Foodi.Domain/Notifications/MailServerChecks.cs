using System.Net;

namespace Foodi.Domain.Notifications;

/// <summary>Reads the fields that name a mail server and its sign-in, for sending and for a mailbox alike.</summary>
internal static class MailServerChecks
{
    private const int SecretLength = 1000;

    extension(FieldErrors errors)
    {
        public string ServerName(string? typed, string example)
        {
            var host = errors.Text("host", typed, FieldErrors.EmailLength);
            if (Uri.CheckHostName(host) == UriHostNameType.Unknown)
            {
                errors.Add("host", $"Give the server's name alone, such as {example}.");
            }

            return host;
        }

        public void CheckEncryption(string host, SmtpSecurity security)
        {
            var isLocal =
                host == "localhost" || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));
            if (security == SmtpSecurity.None && !isLocal)
            {
                errors.Add(
                    "security",
                    "With no encryption, anyone on the way could read the sign-in. Choose STARTTLS or TLS.");
            }
        }

        public void CheckSecret(string secret)
        {
            if (secret.Length > SecretLength || secret.Any(char.IsControl))
            {
                errors.Add("secret", $"Use one line of at most {SecretLength:N0} characters.");
            }
        }

        public MicrosoftApp Application(string? tenant, string? clientId) =>
            new(Identifier(errors, "tenant", tenant), Identifier(errors, "client_id", clientId));
    }

    public static Invalid SecretNeeded(bool isOneStored) =>
        new("secret", isOneStored ? "Enter it again for this server and user." : FieldErrors.Required);

    private static string Identifier(FieldErrors errors, string field, string? typed)
    {
        var text = errors.Text(field, typed);
        if (Uri.CheckHostName(text) != UriHostNameType.Dns)
        {
            errors.Add(field, "Copy it from the application's overview in Microsoft Entra.");
        }

        return text;
    }
}
