using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;

namespace Foodi.Data.Access;

internal sealed class SecretCipher(IDataProtectionProvider protection) : ISecretCipher
{
    public string Encrypt(string secret, string purpose) =>
        protection.CreateProtector("Foodi.Secrets", purpose).Protect(secret);

    public string? Decrypt(string encrypted, string purpose)
    {
        try
        {
            return protection.CreateProtector("Foodi.Secrets", purpose).Unprotect(encrypted);
        }
        catch (Exception unreadable) when (unreadable is CryptographicException or FormatException)
        {
            return null;
        }
    }
}
