namespace Foodi.Web.Notifications.Mail;

/// <summary>
/// What a mail server's settings are called in the place where they were set, for messages that point to one.
/// </summary>
internal sealed record SettingNames(string Host, string HostAndPort, string Security, string SignIn, string From)
{
    public static SettingNames InConfiguration { get; } = new(
        "Foodi:Smtp:Host",
        "Foodi:Smtp:Host and Port",
        "Foodi:Smtp:Security",
        "Foodi:Smtp:User and Password",
        "Foodi:Smtp:From");

    public static SettingNames OnPage { get; } = new(
        "the server's name",
        "the server's name and port",
        "the encryption",
        "the user name and password",
        "the sender's address");
}
