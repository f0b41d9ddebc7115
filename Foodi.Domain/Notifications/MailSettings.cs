namespace Foodi.Domain.Notifications;

internal enum SmtpSecurity
{
    StartTls,
    Tls,
    None,
}

/// <summary>An application that is registered with Microsoft Entra, and signs in by its own secret.</summary>
internal sealed record MicrosoftApp(string Tenant, string ClientId);

/// <summary>A mail server, and who Foodi is there. It is stored as JSON, and holds no secret.</summary>
/// <param name="User">Null for a server that wants no sign-in.</param>
/// <param name="App">Null for a sign-in by password.</param>
internal sealed record MailAccount(
    string Host,
    int Port,
    SmtpSecurity Security,
    string From,
    string? User,
    MicrosoftApp? App);

/// <summary>The installation's one row for the mail server that an admin has set on the page.</summary>
internal sealed class MailSettings
{
    public MailSettings(MailAccount account, string? encryptedSecret) => Edit(account, encryptedSecret);

    public int Id { get; private set; } = 1;

    public MailAccount Account { get; private set; } = null!;

    /// <summary>The password, or the application's secret.</summary>
    public string? EncryptedSecret { get; private set; }

    /// <summary>Counts edits, so that a stale form cannot overwrite a newer one.</summary>
    public int Version { get; private set; }

    /// <summary>What went wrong in the last test of these settings, if it failed.</summary>
    public string? TestFailure { get; private set; }

    public void NoteTest(SendReport report) => TestFailure = report.AcceptedBy.Count > 0 ? null : report.Reply;

    public void Edit(MailAccount account, string? encryptedSecret) =>
        (Account, EncryptedSecret, Version, TestFailure) = (account, encryptedSecret, Version + 1, null);
}

internal interface IMailSettingsBook
{
    Task<MailSettings?> Find();

    void Add(MailSettings settings);
}
