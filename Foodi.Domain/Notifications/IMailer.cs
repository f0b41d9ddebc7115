namespace Foodi.Domain.Notifications;

public enum SendOutcome
{
    /// <summary>Taken for every recipient.</summary>
    Accepted,

    /// <summary>Trouble that may pass, or that lies in the settings: worth another try.</summary>
    Deferred,

    /// <summary>The server refused this message, or one of its recipients, for good.</summary>
    Rejected,
}

/// <param name="AcceptedBy">The recipients who got it, whatever happened to the others.</param>
internal sealed record SendReport(SendOutcome Outcome, string Reply, IReadOnlyList<string> AcceptedBy);

/// <summary>Hands mail to the outside world. It reports trouble and never throws it.</summary>
internal interface IMailer
{
    /// <summary>Why no mail can be sent at all, if that is so.</summary>
    string? Obstacle { get; }

    /// <summary>
    /// The version of the stored <see cref="MailSettings"/> that mail goes by. Null if it goes by others.
    /// </summary>
    int? SettingsVersion => null;

    /// <summary>Reads the stored settings again.</summary>
    Task Refresh() => Task.CompletedTask;

    Task<SendReport> Send(NotificationSummary notification, IReadOnlyList<string> recipients, TimeSpan limit);

    Task<SendReport> SendTest(string merchantName, IReadOnlyList<string> recipients);
}
