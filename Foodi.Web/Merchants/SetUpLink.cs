using System.Security.Cryptography;
using Foodi.Web.Configuration;
using Microsoft.AspNetCore.DataProtection;

namespace Foodi.Web.Merchants;

/// <summary>Proves that whoever sets Foodi up can read its console. Any node accepts any node's link.</summary>
internal sealed class SetUpLink(IDataProtectionProvider protection, PublicAddress address)
{
    private readonly ITimeLimitedDataProtector protector =
        protection.CreateProtector("set-up").ToTimeLimitedDataProtector();

    public Uri Create() => address.To($"set-up?token={protector.Protect("", TimeSpan.FromDays(1))}");

    public bool Accepts(string? token)
    {
        try
        {
            return token is not null && protector.Unprotect(token) == "";
        }
        catch (CryptographicException)
        {
            return false;
        }
    }
}
