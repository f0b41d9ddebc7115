namespace Foodi.Domain.Mailboxes;

/// <summary>Says what in the mail did not become a draft, and why.</summary>
/// <param name="FileName">Null if it is a whole message.</param>
internal sealed record LeftOut(string? Sender, string? Subject, DateTimeOffset? ArrivedAt, string? FileName, string Why);

/// <summary>One file of one message that has been dealt with. It outlives its draft and its mailbox.</summary>
internal sealed class MailedFile(int merchantId, string key, LeftOut? notice)
{
    public int Id { get; private set; }

    public int MerchantId { get; private set; } = merchantId;

    /// <summary>A hash of the message's headers and the file, which no renumbering of the folder changes.</summary>
    public string Key { get; private set; } = key;

    /// <summary>Set if it became no draft, until a manager has seen that.</summary>
    public LeftOut? Notice { get; private set; } = notice;

    public void Dismiss() => Notice = null;
}
