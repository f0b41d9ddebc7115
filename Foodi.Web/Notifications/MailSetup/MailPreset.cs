using Foodi.Domain.Notifications;

namespace Foodi.Web.Notifications.MailSetup;

/// <summary>What a mail provider's own help says to enter.</summary>
internal sealed record MailPreset(
    string Name,
    string Host,
    string Hint,
    int Port = 587,
    MailSignIn SignIn = MailSignIn.Password)
{
    public static IReadOnlyList<MailPreset> All { get; } =
    [
        new("Gmail or Google Workspace", "smtp.gmail.com", "Use an app password, which takes 2-Step Verification."),
        new(
            "Microsoft 365",
            "smtp.office365.com",
            "For GCC High the server is smtp.office365.us, and in China smtp.partner.outlook.cn.",
            SignIn: MailSignIn.Microsoft),
        new("iCloud Mail", "smtp.mail.me.com", "Use an app-specific password."),
        new("Fastmail", "smtp.fastmail.com", "Use an app password.", Port: 465),
        new("Zoho Mail", "smtp.zoho.com", "In Europe the server is smtp.zoho.eu.", Port: 465),
        new(
            "Brevo",
            "smtp-relay.brevo.com",
            "Use the SMTP login and an SMTP key, and a sender that you have verified."),
        new(
            "Mailgun",
            "smtp.mailgun.org",
            "Use the domain's SMTP credentials. In Europe the server is smtp.eu.mailgun.org."),
        new("Postmark", "smtp.postmarkapp.com", "The server's API token is both the user name and the password."),
        new("SendGrid", "smtp.sendgrid.net", "The user name is apikey, and the password is an API key."),
        new("Another", "", "Your provider's help has these under SMTP."),
    ];

    public static IReadOnlyList<MailPreset> Imap { get; } =
    [
        new("Gmail or Google Workspace", "imap.gmail.com", "Use an app password, which takes 2-Step Verification.", 993),
        new("Microsoft 365", "outlook.office365.com", "It takes no password, only OAuth2.", 993, MailSignIn.Microsoft),
        new("iCloud Mail", "imap.mail.me.com", "Use an app-specific password.", 993),
        new("Fastmail", "imap.fastmail.com", "Use an app password.", 993),
        new("Zoho Mail", "imap.zoho.com", "Turn on IMAP access first. In Europe the server is imap.zoho.eu.", 993),
        new("Another", "", "Your provider's help has these under IMAP.", 993),
    ];

    public SmtpSecurity Security => Port is 465 or 993 ? SmtpSecurity.Tls : SmtpSecurity.StartTls;
}
