using System.Net;
using Foodi.Data.Backups;
using Foodi.Data.Storage.PostgreSql;
using Foodi.Data.Storage.Sqlite;
using Foodi.Data.Storage.SqlServer;
using Foodi.Domain.Notifications;
using MimeKit;

namespace Foodi.Web.Configuration;

internal enum DatabaseProvider
{
    Sqlite,
    SqlServer,
    PostgreSql,
}

internal sealed record SmtpSettings(
    string Host,
    int Port,
    SmtpSecurity Security,
    string? User,
    string? Password,
    MailboxAddress From)
{
    /// <summary>With one, the password is that application's secret.</summary>
    public MicrosoftApp? App { get; init; }

    // A record would print its password.
    public override string ToString() => $"{Host}:{Port}";
}

/// <summary>The vendors' addresses are null in the demo, which calls nobody.</summary>
internal sealed record TillSettings(TimeSpan PollEvery, Uri? Square, Uri? Loyverse);

/// <summary>Every setting under <c>Foodi:</c>, with its default, checked before anything starts.</summary>
/// <param name="Smtp">Null unless they name a mail server, which then wins over the one on the admin's page.</param>
internal sealed record FoodiSettings(
    bool Demo,
    string DataDirectory,
    Uri? PublicUrl,
    IReadOnlyList<IPNetwork> Proxies,
    DatabaseProvider Provider,
    SmtpSettings? Smtp,
    TimeSpan Sweep,
    TimeSpan FirstRetry,
    TimeSpan Lease,
    int RequestsPerMinute,
    TillSettings Tills,
    TimeSpan MailboxPoll,
    bool ReadsAtNormalPriority,
    bool AllowsPrivateWebhooks,
    Uri? MicrosoftAuthority,
    BackupSettings Backups,
    string? BackupDirectory)
{
    public static FoodiSettings Read(IConfiguration configuration)
    {
        var read = new SettingsReader(configuration.GetSection("Foodi"));
        var demo = read.Switch("Demo");
        var settings = new FoodiSettings(
            demo,
            Path.GetFullPath(read.Text("DataDirectory") ?? DefaultDataDirectory(demo)),
            read.WebAddress("PublicUrl"),
            read.Networks("Proxies"),
            read.Choice("Database:Provider", DatabaseProvider.Sqlite),
            ReadSmtp(read),
            TimeSpan.FromSeconds(read.Number("Outbox:SweepSeconds", 15, min: 1, max: 86_400)),
            TimeSpan.FromSeconds(read.Number("Outbox:RetrySeconds", 10, min: 1, max: 86_400)),
            TimeSpan.FromSeconds(read.Number("Outbox:LeaseSeconds", 120, min: 1, max: 86_400)),
            read.Number("Api:RequestsPerMinute", 6000, min: 0, max: int.MaxValue),
            new TillSettings(
                TimeSpan.FromSeconds(read.Number("Tills:PollSeconds", 60, min: 1, max: 3600)),
                read.WebAddress("Tills:Square:BaseUrl") ?? (demo ? null : new Uri("https://connect.squareup.com/")),
                read.WebAddress("Tills:Loyverse:BaseUrl") ?? (demo ? null : new Uri("https://api.loyverse.com/"))),
            TimeSpan.FromSeconds(read.Number("Mailbox:PollSeconds", 300, min: 1, max: 3600)),
            read.Switch("Reader:NormalPriority"),
            read.Switch("Webhooks:AllowPrivate"),
            read.WebAddress("Smtp:MicrosoftAuthority"),
            new BackupSettings(
                read.Number("Backups:Keep", 14, min: 0, max: 1000),
                read.Number("Backups:Hour", 3, min: 0, max: 23)),
            read.Text("Backups:Directory") is { } backups ? Path.GetFullPath(backups) : null);
        read.RefuseUnknownKeys();
        return settings;
    }

    public DatabaseEngine ChooseEngine(IConfiguration configuration)
    {
        var connection = configuration.GetConnectionString("Foodi");
        try
        {
            return (Provider, string.IsNullOrWhiteSpace(connection)) switch
            {
                (DatabaseProvider.Sqlite, true) => SqliteEngine.In(DataDirectory, BackupDirectory),
                (DatabaseProvider.Sqlite, _) => new SqliteEngine(connection!, BackupDirectory),
                (_, true) => throw new CannotRunException($"ConnectionStrings:Foodi is required for {Provider}."),
                (DatabaseProvider.PostgreSql, _) => new PostgreSqlEngine(connection!),
                _ => new SqlServerEngine(connection!),
            };
        }
        catch (Exception wrong) when (wrong is ArgumentException or FormatException)
        {
            throw new CannotRunException(
                $"ConnectionStrings:Foodi does not suit Foodi:Database:Provider, which is {Provider}. {wrong.Message}");
        }
    }

    private static SmtpSettings? ReadSmtp(SettingsReader read)
    {
        var port = read.Number("Smtp:Port", 587, min: 1, max: 65_535);
        var security = read.Choice("Smtp:Security", SmtpSecurity.StartTls);
        var (user, password) = (read.Text("Smtp:User"), read.Text("Smtp:Password"));
        if ((user is null) != (password is null))
        {
            throw new CannotRunException("Foodi:Smtp:User and Foodi:Smtp:Password must be set together.");
        }

        var from = read.Text("Smtp:From") ?? (user?.Contains('@') == true ? user : "foodi@localhost");
        if (!MailboxAddress.TryParse(from, out var sender) || sender.Domain == "")
        {
            throw new CannotRunException($"Foodi:Smtp:From must be an email address, not '{from}'.");
        }

        sender.Name = string.IsNullOrEmpty(sender.Name) ? "Foodi" : sender.Name;
        return read.Text("Smtp:Host") is { } host
            ? new SmtpSettings(host.Trim(), port, security, user, password, sender)
            : null;
    }

    private static string DefaultDataDirectory(bool demo) => Path.Combine(
        Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify),
        demo ? "foodi-demo" : "foodi");
}
