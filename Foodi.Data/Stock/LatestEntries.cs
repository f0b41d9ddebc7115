using System.Collections.Concurrent;

namespace Foodi.Data.Stock;

/// <summary>
/// Finds a ledger that is ahead of the clock. It asks the database only after a start and once the clock has gone
/// back, so that an order takes no query for it.
/// </summary>
internal sealed class LatestEntries
{
    /// <summary>By merchant, a time that no entry which this process knows of is after.</summary>
    private readonly ConcurrentDictionary<int, DateTimeOffset> known = [];

    public async ValueTask<DateTimeOffset?> After(FoodiDb db, int merchantId, DateTimeOffset now)
    {
        var last = known.TryGetValue(merchantId, out var latest) && latest <= now
            ? null
            : await db.IngredientsOf(merchantId).Where(i => i.LastMovedAt > now).MaxAsync(i => i.LastMovedAt);
        known[merchantId] = last ?? now;
        return last;
    }
}
