using System.Diagnostics.CodeAnalysis;
using System.Net.Sockets;
using Foodi.Domain.Notifications;
using Foodi.Web.Configuration;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace Foodi.Web.Notifications.Mail;

/// <summary>Talks to the mail server, and puts whatever goes wrong into words that name the setting to look at.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A semaphore with no wait handle holds nothing to release.")]
internal sealed class SmtpRoute(SmtpSettings server, SettingNames names, MicrosoftTokens tokens) : IMailRoute
{
    /// <summary>Microsoft 365 allows a mailbox no more, and no restaurant's mail needs more.</summary>
    public const int MaxConnections = 3;

    private readonly SemaphoreSlim connections = new(MaxConnections);

    public MailboxAddress From => server.From;

    public async Task<SendReport> Deliver(MimeMessage message, IReadOnlyList<string> recipients, TimeSpan limit)
    {
        // The sender keeps to the same number, so only a test can wait here, or make one of the others wait.
        await connections.WaitAsync();
        try
        {
            return await Converse(message, recipients, limit);
        }
        finally
        {
            connections.Release();
        }
    }

    private async Task<SendReport> Converse(MimeMessage message, IReadOnlyList<string> recipients, TimeSpan limit)
    {
        // A client is not thread-safe, so each mail has its own.
        var envelope = recipients.Select(address => (Mailbox: new MailboxAddress("", address), address)).ToList();
        var certificate = new CertificateCheck(names.Host);
        using var client = new Client(envelope);
        client.ServerCertificateValidationCallback = (_, _, chain, errors) => certificate.Accepts(chain, errors);
        using var deadline = new CancellationTokenSource(limit);
        try
        {
            await client.ConnectAsync(server.Host, server.Port, Encryption.OptionsOf(server.Security), deadline.Token);
            if (server is { User: { } user, Password: { } password })
            {
                await (server.App is { } app
                    ? client.AuthenticateAsync(
                        new SaslMechanismOAuth2(user, await tokens.For(server.Host, app, password, deadline.Token)),
                        deadline.Token)
                    : client.AuthenticateAsync(user, password, deadline.Token));
            }

            var reply = await client.SendAsync(message, From, envelope.Select(to => to.Mailbox), deadline.Token);
            await client.SayGoodbye(deadline.Token);
            return client.Report($"250 {reply}");
        }
        catch (NobodyAcceptedException)
        {
            return client.Report(reply: null);
        }
        catch (SmtpCommandException refused) when (refused.ErrorCode == SmtpErrorCode.MessageNotAccepted)
        {
            var outcome = SmtpReplies.RefusesMessage((int)refused.StatusCode, refused.Message)
                ? SendOutcome.Rejected
                : SendOutcome.Deferred;
            return new SendReport(outcome, $"{(int)refused.StatusCode} {refused.Message}", []);
        }
        catch (AuthenticationException refused) when (server.App is not null)
        {
            tokens.Forget();
            return new SendReport(SendOutcome.Deferred, MicrosoftRefusals.OfToken(server, refused.Message), []);
        }
        catch (SslHandshakeException) when (certificate.Fault is { } fault)
        {
            return new SendReport(SendOutcome.Deferred, $"The certificate of {server} {fault}.", []);
        }
        catch (Exception trouble)
        {
            return new SendReport(SendOutcome.Deferred, Explain(trouble, client.IsConnected, limit), []);
        }
    }

    private string Explain(Exception trouble, bool connected, TimeSpan limit) => trouble switch
    {
        NoTokenException => trouble.Message,
        SocketException { SocketErrorCode: SocketError.HostNotFound or SocketError.TryAgain or SocketError.NoData } =>
            $"There is no mail server named {server.Host}. Check {names.Host}.",
        SocketException refused =>
            $"Could not connect to {server}: {refused.Message}. Check that it is running, and {names.HostAndPort}.",
        OperationCanceledException or TimeoutException =>
            $"{server} did not answer within {limit.TotalSeconds:0.#} seconds. On port 465, {names.Security} must be TLS.",
        SslHandshakeException =>
            $"Could not start TLS with {server}. Usually {names.Security} is TLS on port 465, and STARTTLS on 587.",
        NotSupportedException when !connected =>
            $"{server} does not offer STARTTLS, so nothing was sent. "
            + $"If plain text is safe there, set {names.Security} to None.",
        NotSupportedException =>
            $"{server} cannot do what was asked: {trouble.Message} Check {names.SignIn}, and {names.Security}.",
        AuthenticationException when trouble.Message.Contains("5.7.139", StringComparison.Ordinal) =>
            MicrosoftRefusals.OfPassword(server, names, trouble.Message),
        AuthenticationException =>
            $"{server} rejected the password: {trouble.Message.TrimEnd('.')}. Check {names.SignIn}.",
        ServiceNotAuthenticatedException =>
            $"{server} wants a sign-in first: {trouble.Message.TrimEnd('.')}. Set {names.SignIn}.",
        SmtpCommandException { ErrorCode: SmtpErrorCode.SenderNotAccepted } refused =>
            $"{server} refused the sender {From.Address}: {(int)refused.StatusCode} {refused.Message}. Check {names.From}.",
        SmtpCommandException refused => $"{(int)refused.StatusCode} {refused.Message}",
        _ => $"The conversation with {server} broke off: {trouble.Message}",
    };

    private sealed class NobodyAcceptedException : Exception;

    /// <summary>
    /// Goes on past a refused recipient, so that one bad address does not keep the mail from the others.
    /// </summary>
    private sealed class Client(List<(MailboxAddress Mailbox, string Given)> envelope) : SmtpClient
    {
        private readonly List<string> accepted = [];
        private readonly List<(string Address, SmtpResponse Response)> refused = [];

        public SendReport Report(string? reply)
        {
            var areFinal = refused.TrueForAll(refusal =>
                SmtpReplies.RefusesRecipient((int)refusal.Response.StatusCode, refusal.Response.Response));
            var outcome = refused.Count == 0 ? SendOutcome.Accepted
                : areFinal ? SendOutcome.Rejected
                : SendOutcome.Deferred;
            var refusals = refused.Select(refusal =>
                $"{refusal.Address}: {(int)refusal.Response.StatusCode} {refusal.Response.Response}");
            var others = reply is null ? [] : new[] { refused.Count == 0 ? reply : $"the others: {reply}" };
            return new SendReport(outcome, string.Join("; ", refusals.Concat(others)), accepted);
        }

        public async Task SayGoodbye(CancellationToken deadline) =>
            await DisconnectAsync(quit: true, deadline).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        protected override void OnRecipientAccepted(MimeMessage message, MailboxAddress mailbox, SmtpResponse response) =>
            accepted.AddRange(AsGiven(mailbox));

        protected override void OnRecipientNotAccepted(
            MimeMessage message,
            MailboxAddress mailbox,
            SmtpResponse response) =>
            refused.Add((mailbox.Address, response));

        protected override void OnNoRecipientsAccepted(MimeMessage message) => throw new NobodyAcceptedException();

        // MimeKit respells an international domain, and a retry must know the address as it is stored.
        private IEnumerable<string> AsGiven(MailboxAddress mailbox) => envelope
            .Where(to => to.Mailbox.Address.Equals(mailbox.Address, StringComparison.OrdinalIgnoreCase))
            .Select(to => to.Given);
    }
}
