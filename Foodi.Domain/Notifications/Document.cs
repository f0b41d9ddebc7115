using Foodi.Domain.Merchants;

namespace Foodi.Domain.Notifications;

public enum DocumentKind
{
    PurchaseOrder,
    Welcome,
    KycApproved,
    KycRejected,
    ContactChanged,
    TillFailing,
    Digest,
    PasswordReset,
    BackupFailed,
    CreditsOwed,
    MailboxFailing,
}

/// <param name="Path">Below Foodi's public address.</param>
public sealed record MailLink(string Label, string Path);

/// <summary>A paragraph with a heading, and a link to what can be done about it.</summary>
public sealed record MailSection(string Heading, string Text, MailLink Link);

/// <summary>An email that another feature has worded. Only its addresses change after it is written.</summary>
/// <param name="Table">A row of headings, then the rows.</param>
/// <param name="ReplyTo">The restaurant's contact address. If it is set, the closing ends in a <see cref="ReplyLine"/>.</param>
/// <param name="To">Counts only for <see cref="AudienceKind.AsAddressed"/>.</param>
public sealed record Document(
    DocumentKind Kind,
    string Subject,
    string Intro,
    string Closing,
    IReadOnlyList<IReadOnlyList<string>>? Table = null,
    MailLink? Link = null,
    string? ReplyTo = null,
    IReadOnlyList<string>? To = null,
    IReadOnlyList<MailSection>? Sections = null)
{
    internal static string ReplyLine(Merchant merchant) =>
        $"Reply to: {merchant.ContactEmail}" + (merchant.ContactPhone is { } phone ? $", {phone}" : "");

    /// <summary>If it asks for replies, they go to the restaurant's contact as that is now.</summary>
    internal Document WithContactOf(Merchant merchant) => ReplyTo is null ? this : this with
    {
        ReplyTo = merchant.ContactEmail,
        Closing = Closing[..(Closing.LastIndexOf('\n') + 1)] + ReplyLine(merchant),
    };
}
