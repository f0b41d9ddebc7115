using Foodi.Domain.Stock.Restating;

namespace Foodi.Domain.Stock;

/// <summary>
/// Deals with a ledger that is ahead of the clock. If the clock was ahead for a while and has been put right, what was
/// entered meanwhile is struck out and entered anew as of now. If it is the clock that is now behind, new entries take
/// the time of the last until it catches up.
/// </summary>
internal static class ClockRepair
{
    public const string Note = "The clock was ahead";

    /// <summary>Less than this is waited out.</summary>
    private static readonly TimeSpan Tolerance = TimeSpan.FromMinutes(30);

    public static bool IsAhead(Ingredient ingredient, Stamp by) => ingredient.LastMovedAt > by.At + Tolerance;

    /// <summary>The stamp for a record of stock or money. While the clock is behind, it has the last entry's time.</summary>
    public static async ValueTask<Stamp> InOrder(this IStockBook book, Stamp by) =>
        await book.LastEntryAfter(by.At) is { } last && !WasAhead(await book.EntriesAfter(by.At), by.At)
            ? by.NotBefore(last)
            : by;

    /// <returns>The ingredients to re-date, which are none unless the clock was ahead.</returns>
    public static async Task<IEnumerable<Ingredient>> Needed(IStockBook book, Stamp by) =>
        await book.EntriesAfter(by.At) is { } later && WasAhead(later, by.At)
            ? (await book.Find(later.IngredientIds)).Values.Where(ingredient => ingredient.LastMovedAt > by.At)
            : [];

    /// <summary>The facts keep their order and come after all others, so none of them changes in amount or cost.</summary>
    /// <param name="entries">The new id for each entry of several movements, shared between ingredients.</param>
    public static List<NewMovement> Redate(LedgerWindow window, DateTimeOffset now, Dictionary<Guid, Guid> entries)
    {
        List<(Fact Place, NewMovement Strike, NewMovement Anew)> moved = [];
        foreach (var fact in window.Facts.Where(fact => !fact.IsStruckOut && fact.AsFact().At > now))
        {
            var (place, old) = (fact.AsFact(), fact.Movement);
            var terms = place.Terms!.InPlaceOf(old) with { EnteredAfter = null };
            var cause = old.Sequel with { HappenedAt = now, ReplacesId = old.Id, Entry = Renew(old.Entry), Terms = terms };
            var anew = new NewMovement(fact.Amount, fact.Cost, cause);
            var strike = fact.StrikeOut();
            moved.Add((place, strike with { Cause = strike.Cause with { Note = Note } }, anew));
        }

        var sales = window.Sales.Where(sale => sale.OrderId is not null && sale.Fact.At > now);
        foreach (var (place, cost, orderId, parts, _) in sales)
        {
            var strike = new MovementCause(MovementKind.Void, Note: Note) { HappenedAt = place.At, OrderId = orderId };
            var anew = new MovementCause(MovementKind.Sale) { OrderId = orderId, Parts = parts };
            moved.Add((place, new(-place.Amount, -cost, strike), new(place.Amount, cost, anew)));
        }

        var inOrder = moved.OrderBy(each => each.Place.At).ThenBy(each => each.Place.Rank).ToList();
        return [.. inOrder.Select(each => each.Strike).Reverse(), .. inOrder.Select(each => each.Anew)];

        Guid? Renew(Guid? entry)
        {
            if (entry is not { } old)
            {
                return null;
            }

            entries.TryAdd(old, Guid.CreateVersion7());
            return entries[old];
        }
    }

    // A clock that was ahead leaves a short run of entries far off, and the time that they took has passed since the
    // last entry before them. One that is behind has trade all the way from now on, or nothing before now.
    private static bool WasAhead(LaterEntries? later, DateTimeOffset now) =>
        later is (_, var first, var last, { } lastBefore)
        && first - now > Tolerance
        && first - now > last - first
        && now - lastBefore + TimeFieldReaders.Leeway >= last - first;
}

/// <summary>When a merchant's ledgers were written to after some moment.</summary>
/// <param name="LastBefore">The last entry before it in those ledgers or, if they have none, in any.</param>
internal sealed record LaterEntries(
    IReadOnlyList<int> IngredientIds,
    DateTimeOffset First,
    DateTimeOffset Last,
    DateTimeOffset? LastBefore);
