using System.Net.Sockets;
using Foodi.Domain.Mailboxes;
using Foodi.Domain.Notifications;
using Foodi.Web.Notifications.Mail;
using MailKit;
using MailKit.Net.Imap;
using MailKit.Search;
using MailKit.Security;
using MimeKit;

namespace Foodi.Web.Mailboxes;

/// <summary>One connection to an IMAP server. Its failures name the setting to look at.</summary>
/// <param name="stop">Ends whatever it is waiting for.</param>
internal sealed class ImapSession(
    MailboxAccount account, ImapTimeouts timeouts, MicrosoftTokens tokens, CancellationToken stop) : IOpenMailbox
{
    private static readonly HeaderId[] Identifying = [HeaderId.MessageId, HeaderId.From, HeaderId.Date, HeaderId.Subject];
    private static readonly TimeSpan GoodbyeTime = TimeSpan.FromSeconds(2);

    private readonly ImapClient client = new();
    private readonly CertificateCheck certificate = new(account.Host);
    private IMailFolder folder = null!;

    private string Server => $"{account.Host}:{account.Port}";

    public Task Open(string secret) => Within(timeouts.Answer, async deadline =>
    {
        client.ServerCertificateValidationCallback = (_, _, chain, errors) => certificate.Accepts(chain, errors);
        await client.ConnectAsync(account.Host, account.Port, Encryption.OptionsOf(account.Security), deadline);
        await (account.App is { } app
            ? client.AuthenticateAsync(
                new SaslMechanismOAuth2(account.User, await tokens.For(account.Host, app, secret, deadline)), deadline)
            : client.AuthenticateAsync(account.User, secret, deadline));
        var separator =
            client.PersonalNamespaces is [{ DirectorySeparator: not '\0' } own, ..] ? own.DirectorySeparator : '/';
        folder = await client.GetFolderAsync(account.Folder.Replace('/', separator), deadline);
        return await folder.OpenAsync(FolderAccess.ReadOnly, deadline);
    });

    public Task<List<MessageNumber>> After(MessageNumber? checkpoint, DateOnly since, int atMost) =>
        Within(timeouts.Answer, async deadline =>
        {
            var last = checkpoint?.Validity == folder.UidValidity ? checkpoint.Uid : 0;
            var range = new UniqueIdRange(new UniqueId((uint)Math.Max(last, 1)), UniqueId.MaxValue);

            // A server compares days in a time zone of its own, and answers a range with its last message at least.
            var recent = SearchQuery.DeliveredAfter(since.AddDays(-2).ToDateTime(TimeOnly.MinValue));
            var found = folder.Count == 0 ? [] : await folder.SearchAsync(SearchQuery.Uids(range).And(recent), deadline);
            return found.Where(uid => uid.Id > last)
                .Order()
                .Take(atMost)
                .Select(uid => new MessageNumber(folder.UidValidity, uid.Id))
                .ToList();
        });

    public Task<MessageHeading?> HeadingOf(MessageNumber message) =>
        UnlessGone(message, timeouts.Answer, async (uid, deadline) =>
        {
            var request = new FetchRequest(
                MessageSummaryItems.UniqueId | MessageSummaryItems.Size | MessageSummaryItems.InternalDate, Identifying);

            // The answer may also have flags that others have changed meanwhile, of any message.
            return HeadingOf(
                (await folder.FetchAsync([uid], request, deadline)).FirstOrDefault(summary => summary.UniqueId == uid)
                    ?? throw new MessageNotFoundException("It did not send the message."));
        });

    public async Task<List<Attachment>> AttachmentsOf(MessageNumber message)
    {
        await using var content =
            await UnlessGone(message, timeouts.Download, (uid, deadline) => folder.GetStreamAsync(uid, deadline));
        return content is null ? [] : MessageFiles.Of(content);
    }

    public async ValueTask DisposeAsync()
    {
        using var deadline = new CancellationTokenSource(GoodbyeTime);
        await client.DisconnectAsync(quit: true, deadline.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        client.Dispose();
    }

    private static MessageHeading HeadingOf(IMessageSummary summary)
    {
        var headers = summary.Headers ?? [];
        return new MessageHeading(
            Names.OnOneLine(string.Join('|', Identifying.Select(id => headers[id]))),
            InternetAddressList.TryParse(headers[HeaderId.From] ?? "", out var from) ? MessageFiles.FirstOf(from) : null,
            headers[HeaderId.Subject],
            summary.InternalDate,
            summary.Size ?? 0);
    }

    private Task<T?> UnlessGone<T>(
        MessageNumber message, TimeSpan limit, Func<UniqueId, CancellationToken, Task<T>> fetch)
        where T : class =>
        Within(limit, async deadline =>
        {
            var uid = new UniqueId((uint)message.Uid);
            try
            {
                return await fetch(uid, deadline);
            }
            catch (Exception refused) when (refused is MessageNotFoundException or ImapCommandException)
            {
                if (await folder.SearchAsync(SearchQuery.Uids([uid]), deadline) is [])
                {
                    return null;
                }

                throw;
            }
        });

    private async Task<T> Within<T>(TimeSpan limit, Func<CancellationToken, Task<T>> talk)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(stop);
        deadline.CancelAfter(limit);
        try
        {
            return await talk(deadline.Token);
        }
        catch (Exception trouble)
        {
            stop.ThrowIfCancellationRequested();
            if (trouble is AuthenticationException)
            {
                tokens.Forget();
            }

            throw new MailboxException(Explain(trouble, limit));
        }
    }

    private string Explain(Exception trouble, TimeSpan limit) => trouble switch
    {
        NoTokenException => trouble.Message,
        SocketException { SocketErrorCode: SocketError.HostNotFound or SocketError.TryAgain or SocketError.NoData } =>
            $"There is no mail server named {account.Host}. Check its name, and this computer's connection.",
        SocketException => $"Could not connect to {Server}: {trouble.Message}. Check that it is running, and its port.",
        OperationCanceledException or TimeoutException =>
            $"{Server} did not answer within {limit.TotalSeconds:0.#} seconds."
            + (account is { Port: 993, Security: not SmtpSecurity.Tls }
                ? " On port 993, the encryption must be TLS."
                : null),
        SslHandshakeException when certificate.Fault is { } fault => $"The certificate of {Server} {fault}.",
        SslHandshakeException =>
            $"Could not start TLS with {Server}. Usually the encryption is TLS on port 993, and STARTTLS on 143.",
        NotSupportedException when !client.IsConnected => $"{Server} does not offer STARTTLS, so Foodi did not sign in.",
        NotSupportedException => $"{Server} does not offer this way to sign in.",
        AuthenticationException when account.App is not null =>
            $"Microsoft gave a token, but {Server} refused it. The application needs the IMAP.AccessAsApp permission "
            + $"with an admin's consent, and a service principal in Exchange that has access to {account.User}.",
        AuthenticationException => $"{Server} rejected the user name or the password: {trouble.Message.TrimEnd('.')}.",
        FolderNotFoundException => $"{account.User} has no folder named {account.Folder}.",
        ImapCommandException refused => $"{Server} refused: {refused.ResponseText}",
        _ => $"The conversation with {Server} broke off: {trouble.Message}",
    };
}
