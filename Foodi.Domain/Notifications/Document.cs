namespace Foodi.Domain.Notifications;

/// <summary>An email that another feature has worded and addressed, kept as it was when it was written.</summary>
/// <param name="Table">A row of headings, then the rows.</param>
public sealed record Document(
    string Subject,
    IReadOnlyList<string> To,
    string ReplyTo,
    string Intro,
    IReadOnlyList<IReadOnlyList<string>> Table,
    string Closing);
