using System.Net;
using System.Net.Sockets;

namespace Foodi.Web.Access;

/// <summary>One count of wrong guesses, and how many it allows.</summary>
internal readonly record struct GuessLimit(string Key, int Allowed);

/// <summary>Counts wrong guesses on this node. Each count is forgotten five minutes after its last guess.</summary>
internal sealed class GuessLimits(TimeProvider clock)
{
    public static readonly TimeSpan Window = TimeSpan.FromMinutes(5);

    private readonly Dictionary<string, (int Guesses, DateTimeOffset LastAt)> counts = [];
    private readonly Lock gate = new();
    private DateTimeOffset sweptAt;

    /// <summary>One subscriber gets a whole /64 of IPv6 addresses, so that is one source.</summary>
    public static string SourceOf(IPAddress? address) => address switch
    {
        null => "unknown",
        { IsIPv4MappedToIPv6: true } => address.MapToIPv4().ToString(),
        { AddressFamily: AddressFamily.InterNetworkV6 } when !IPAddress.IsLoopback(address) =>
            $"{new IPAddress([.. address.GetAddressBytes()[..8], .. new byte[8]])}/64",
        _ => address.ToString(),
    };

    /// <summary>Counts a guess before it is checked, so that many at once cannot pass the limit together.</summary>
    /// <returns>False, and nothing is counted, if one of the limits is reached.</returns>
    public bool TryCount(IReadOnlyList<GuessLimit> limits)
    {
        var now = clock.GetUtcNow();
        lock (gate)
        {
            Sweep(now);
            if (limits.Any(limit => GuessesOf(limit.Key, now) >= limit.Allowed))
            {
                return false;
            }

            foreach (var limit in limits)
            {
                counts[limit.Key] = (GuessesOf(limit.Key, now) + 1, now);
            }

            return true;
        }
    }

    /// <summary>Takes back a guess that was right.</summary>
    public void Uncount(IReadOnlyList<GuessLimit> limits)
    {
        lock (gate)
        {
            foreach (var key in limits.Select(limit => limit.Key).Where(counts.ContainsKey))
            {
                counts[key] = counts[key] with { Guesses = counts[key].Guesses - 1 };
            }
        }
    }

    private int GuessesOf(string key, DateTimeOffset now) =>
        counts.TryGetValue(key, out var count) && (now - count.LastAt).Duration() < Window ? count.Guesses : 0;

    private void Sweep(DateTimeOffset now)
    {
        if ((now - sweptAt).Duration() >= Window)
        {
            sweptAt = now;
            foreach (var key in counts.Keys.Where(key => GuessesOf(key, now) == 0).ToList())
            {
                counts.Remove(key);
            }
        }
    }
}
