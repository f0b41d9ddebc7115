using System.Net.Security;
using System.Security.Cryptography.X509Certificates;

namespace Foodi.Web.Notifications.Mail;

/// <summary>Decides on a mail server's certificate, and keeps the cause if it refuses.</summary>
internal sealed class CertificateCheck(string hostSetting)
{
    // A private authority often publishes no revocation list. A certificate that is known to be revoked is refused.
    private const X509ChainStatusFlags Tolerated =
        X509ChainStatusFlags.RevocationStatusUnknown | X509ChainStatusFlags.OfflineRevocation;

    /// <summary>Completes "The certificate…". Null if none was refused.</summary>
    public string? Fault { get; private set; }

    public bool Accepts(X509Chain? chain, SslPolicyErrors errors)
    {
        var status = (chain?.ChainStatus ?? []).Aggregate(X509ChainStatusFlags.NoError, (all, one) => all | one.Status);
        Fault = (status & ~Tolerated) switch
        {
            _ when errors == SslPolicyErrors.None => null,
            _ when chain is null || errors.HasFlag(SslPolicyErrors.RemoteCertificateNotAvailable) => "is missing",
            var found when found.HasFlag(X509ChainStatusFlags.Revoked) => "has been revoked",
            var found when (found & (X509ChainStatusFlags.UntrustedRoot | X509ChainStatusFlags.PartialChain)) != 0 =>
                "is not trusted: this computer does not know who issued it",
            var found when found.HasFlag(X509ChainStatusFlags.NotTimeValid) =>
                "has expired or is not valid yet, by this computer's clock",
            not X509ChainStatusFlags.NoError and var found => $"is not valid ({found})",
            _ when errors.HasFlag(SslPolicyErrors.RemoteCertificateNameMismatch) =>
                $"is for another name than {hostSetting}",
            _ => status == X509ChainStatusFlags.NoError ? "is not valid" : null,
        };
        return Fault is null;
    }
}
