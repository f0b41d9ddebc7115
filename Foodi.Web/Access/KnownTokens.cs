using System.Collections.Concurrent;
using Foodi.Data.Access;

namespace Foodi.Web.Access;

/// <summary>
/// Live tokens, each trusted for a second before the database is asked again. Unknown ones are not kept.
/// </summary>
internal sealed class KnownTokens(TokenQueries tokens)
{
    private const int TrustedMilliseconds = 1000;

    private readonly ConcurrentDictionary<string, (TokenIdentity Identity, long Until)> known = [];

    public async ValueTask<TokenIdentity?> Find(string secret)
    {
        var (hash, now) = (Secrets.HashOf(secret), Environment.TickCount64);
        if (known.TryGetValue(hash, out var entry) && now < entry.Until)
        {
            return entry.Identity;
        }

        if (await tokens.FindLive(hash) is not { } token)
        {
            known.TryRemove(hash, out _);
            return null;
        }

        var identity = new TokenIdentity(token.Id, token.AsCaller());
        known[hash] = (identity, now + TrustedMilliseconds);
        return identity;
    }
}
