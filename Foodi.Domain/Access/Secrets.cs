using System.Security.Cryptography;
using System.Text;

namespace Foodi.Domain.Access;

/// <summary>The random strings that tokens and invitations are known by.</summary>
internal static class Secrets
{
    public static string New() => RandomNumberGenerator.GetHexString(48, lowercase: true);

    // A secret is 192 random bits, so a fast hash is as safe as a slow one.
    public static string HashOf(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));
}
