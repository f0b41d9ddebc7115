using Foodi.Domain.Mailboxes;
using Foodi.Web.Configuration;
using Foodi.Web.Notifications.Mail;

namespace Foodi.Web.Mailboxes;

/// <param name="Answer">For signing in, and for listing the new messages.</param>
/// <param name="Download">For one message.</param>
internal sealed record ImapTimeouts(TimeSpan Answer, TimeSpan Download);

internal sealed class ImapMailboxes(FoodiSettings settings, ImapTimeouts timeouts) : IMailboxClient, IDisposable
{
    public const string NotInDemo = "The demo calls no mail server, so it can have no mailbox.";

    // The sender's would lose its one token at each poll.
    private readonly MicrosoftTokens tokens = new(settings);

    public async Task<IOpenMailbox> Open(MailboxAccount account, string secret, CancellationToken stop)
    {
        var session = settings.Demo
            ? throw new MailboxException(NotInDemo)
            : new ImapSession(account, timeouts, tokens, stop);
        try
        {
            await session.Open(secret);
            return session;
        }
        catch
        {
            await session.DisposeAsync();
            throw;
        }
    }

    public void Dispose() => tokens.Dispose();
}
