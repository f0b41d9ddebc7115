using System.Collections.Concurrent;
using Foodi.Data.Access;
using Foodi.Web.Authorization;

namespace Foodi.Web.Access;

/// <summary>
/// Live tokens, each trusted for a second before the database is asked again. Requests that come meanwhile share that
/// question, so that a busy token takes one connection and not one for each. Unknown tokens are not kept.
/// </summary>
internal sealed class KnownTokens(TokenQueries tokens)
{
    private const int TrustedMilliseconds = 1000;

    private readonly ConcurrentDictionary<string, Lookup> known = [];

    public async ValueTask<TokenIdentity?> Find(string secret)
    {
        var (hash, now) = (Secrets.HashOf(secret), Environment.TickCount64);
        var fresh = new Lookup(new(() => Read(hash)), now + TrustedMilliseconds);
        var lookup = known.AddOrUpdate(hash, fresh, (_, last) => now < last.Until ? last : fresh);
        TokenIdentity? identity = null;
        try
        {
            return identity = await lookup.Identity.Value;
        }
        finally
        {
            if (identity is null)
            {
                known.TryRemove(KeyValuePair.Create(hash, lookup));
            }
        }
    }

    private async Task<TokenIdentity?> Read(string hash) =>
        await tokens.FindLive(hash) is { } token ? new TokenIdentity(token.Id, token.AsCaller()) : null;

    private sealed record Lookup(Lazy<Task<TokenIdentity?>> Identity, long Until);
}
