namespace Foodi.Domain.Mailboxes;

/// <summary>The mail server failed or refused. The message says why, in plain words.</summary>
internal sealed class MailboxException(string message) : Exception(message);

/// <param name="Identity">Its headers that stay the same when it is copied to another folder or server.</param>
internal sealed record MessageHeading(string Identity, string? Sender, string? Subject, DateTimeOffset? ArrivedAt, long Size);

/// <summary>An attachment that could be an invoice.</summary>
/// <param name="Sender">Of the innermost message that holds it.</param>
/// <param name="Problem">Why it cannot become a draft, if that is known already.</param>
internal sealed record Attachment(string? Name, string? Sender, byte[] Content, string? Problem = null);

internal interface IMailboxClient
{
    /// <exception cref="MailboxException">It cannot be opened.</exception>
    Task<IOpenMailbox> Open(MailboxAccount account, string secret, CancellationToken stop);
}

/// <summary>A folder that is open read-only. A method that fails throws a <see cref="MailboxException"/>.</summary>
internal interface IOpenMailbox : IAsyncDisposable
{
    /// <summary>In the folder's order, from its start if the checkpoint is of another UIDVALIDITY.</summary>
    /// <param name="since">Messages of up to two days before it may be among them.</param>
    Task<List<MessageNumber>> After(MessageNumber? checkpoint, DateOnly since, int atMost);

    /// <returns>Null if the message has gone meanwhile.</returns>
    Task<MessageHeading?> HeadingOf(MessageNumber message);

    /// <returns>None if the message has gone meanwhile.</returns>
    Task<List<Attachment>> AttachmentsOf(MessageNumber message);
}
