using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;

namespace Foodi.Data.Access;

internal sealed class SecretCipher(IDataProtectionProvider protection) : ISecretCipher
{
    // The purpose is stored data: under another, no secret could be decrypted.
    private readonly IDataProtector protector = protection.CreateProtector("Foodi.Secrets");

    public string Encrypt(string secret) => protector.Protect(secret);

    public string? Decrypt(string encrypted)
    {
        try
        {
            return protector.Unprotect(encrypted);
        }
        catch (Exception unreadable) when (unreadable is CryptographicException or FormatException)
        {
            return null;
        }
    }
}
