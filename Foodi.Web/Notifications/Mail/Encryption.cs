using Foodi.Domain.Notifications;
using MailKit.Security;

namespace Foodi.Web.Notifications.Mail;

internal static class Encryption
{
    // Never Auto: it falls back to plaintext without a word.
    public static SecureSocketOptions OptionsOf(SmtpSecurity security) => security switch
    {
        SmtpSecurity.None => SecureSocketOptions.None,
        SmtpSecurity.Tls => SecureSocketOptions.SslOnConnect,
        _ => SecureSocketOptions.StartTls,
    };

    public static string NameOf(SmtpSecurity security) =>
        security switch { SmtpSecurity.StartTls => "STARTTLS", SmtpSecurity.Tls => "TLS", _ => "None" };
}
