using System.Security.Cryptography;
using System.Text;

namespace Foodi.Domain.Access;

/// <summary>A program's key to the API. Only its hash is kept.</summary>
internal sealed class ApiToken
{
    private const string Prefix = "foodi_";

    private ApiToken()
    {
    }

    public int Id { get; private set; }

    /// <summary>None for the admin's token.</summary>
    public int? MerchantId { get; private set; }

    public string Name { get; private set; } = "";

    public string Hash { get; private set; } = "";

    /// <summary>The secret's last characters, by which people tell their tokens apart.</summary>
    public string Ending { get; private set; } = "";

    public IReadOnlyList<string> Scopes { get; private set; } = [];

    public string CreatedBy { get; private set; } = "";

    public DateTimeOffset CreatedAt { get; private set; }

    public DateTimeOffset? RevokedAt { get; private set; }

    public static (ApiToken Token, string Secret) Issue(int? merchantId, string name, IEnumerable<string> scopes, Stamp by)
    {
        var secret = Prefix + RandomNumberGenerator.GetHexString(48, lowercase: true);
        var token = new ApiToken
        {
            MerchantId = merchantId,
            Name = name,
            Hash = HashOf(secret),
            Ending = secret[^4..],
            Scopes = scopes.ToList(),
            CreatedBy = by.Name,
            CreatedAt = by.At,
        };
        return (token, secret);
    }

    // The secret is 192 random bits, so a fast hash is as safe as a slow one.
    public static string HashOf(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    public Caller AsCaller()
    {
        var reach = MerchantId is null ? Permissions.Administer : Permissions.None;
        var granted = Access.Scopes.Grant(Scopes);
        var included = granted.HasFlag(Permissions.InventoryWrite) ? Permissions.KitchenWork : Permissions.None;
        return new Caller(Name, MerchantId, granted | included | reach);
    }

    public void Revoke(DateTimeOffset now) => RevokedAt ??= now;
}
