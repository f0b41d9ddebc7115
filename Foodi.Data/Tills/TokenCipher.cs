using System.Security.Cryptography;
using Foodi.Domain.Tills;
using Microsoft.AspNetCore.DataProtection;

namespace Foodi.Data.Tills;

internal sealed class TokenCipher(IDataProtectionProvider protection) : ITokenCipher
{
    // The purpose is stored data: under another, no token could be decrypted.
    private readonly IDataProtector protector = protection.CreateProtector("Foodi.Tills.Token");

    public string Encrypt(string token) => protector.Protect(token);

    public string Decrypt(string encrypted)
    {
        try
        {
            return protector.Unprotect(encrypted);
        }
        catch (Exception unreadable) when (unreadable is CryptographicException or FormatException)
        {
            throw new TillException("The stored token can no longer be decrypted. Paste it again.") { IsFinal = true };
        }
    }
}
