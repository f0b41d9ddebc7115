using Foodi.Domain.Stock;

namespace Foodi.Domain.Counts;

/// <param name="Quantity">Null leaves the line blank again.</param>
/// <param name="Unit">The ingredient's own, if left out; or "pack".</param>
/// <param name="CountedAt">ISO 8601. If left out, a time that was given before stays, and otherwise it is when it was
/// typed.</param>
/// <param name="TypedAt">Set by a device that has kept the line for a while. Now, if left out.</param>
internal sealed record CountEntry(
    int CountId,
    int IngredientId,
    decimal? Quantity,
    string? Unit = null,
    string? CountedAt = null,
    DateTimeOffset? TypedAt = null);

/// <summary>Writes one line of a count sheet, with the time at which it was counted.</summary>
internal sealed class EnterCount(IDoor<ICountBook> door) : IUseCase
{
    /// <returns>The sheet's new version.</returns>
    public async Task<Result<int>> Run(Caller caller, CountEntry entry) =>
        caller.May(Permissions.KitchenWork)
            ? await door.Write(
                new WriteRequest(caller, entry),
                (book, by) => Decide(book, entry, by),
                count => count.Version)
            : new Forbidden();

    private static async Task<Result<StockCount>> Decide(ICountBook book, CountEntry entry, Stamp by)
    {
        var (count, ingredient) = (await book.Find(entry.CountId), await book.Stock.Find(entry.IngredientId));
        if (count is null || ingredient is null)
        {
            return new NotFound(count is null ? "count" : "ingredient");
        }

        if (count.ObjectionToChange is { } closed)
        {
            return closed;
        }

        // What another device has counted meanwhile is the later look. A device knows the time to a second or two,
        // which must not make its own last line look later than its next.
        var earlier = count.Lines.FirstOrDefault(other => other.IngredientId == ingredient.Id);
        if (entry.CountedAt is null && earlier?.CountedAt > entry.TypedAt?.AddSeconds(earlier?.CountedBy == by.Name ? 2 : 0)
            && earlier.CountedAt <= by.At)
        {
            return count;
        }

        if (entry.Quantity is null)
        {
            count.Clear(ingredient.Id);
            return count;
        }

        var errors = new FieldErrors();
        var counted = errors.Counted(ingredient, entry.Quantity, entry.Unit);
        var at = errors.PastTime("counted_at", entry.CountedAt, by.At);
        if ((errors.Refusal ?? ingredient.ObjectionToStock) is { } refusal)
        {
            return refusal;
        }

        var unit = entry.Unit?.Trim().ToLowerInvariant() ?? ingredient.Unit.Symbol;
        await LedgerWriter.RepairClock(book.Stock, by, [ingredient]);
        var line = new CountLine(ingredient, counted, unit, by with { At = TypedAt(entry, count, ingredient, by.At) });
        if (at is { } given)
        {
            line.GiveTime(given);
        }
        else if (earlier is not null && (earlier.IsTimeGiven || earlier.DiffersOnlyInUnitFrom(line, ingredient)))
        {
            // Changing the unit is no second look at the shelf.
            line.TakeTimeOf(earlier);
        }

        count.Enter(line);
        return count;
    }

    // While the clock is behind the ledger, only its last movement says what "now" is.
    private static DateTimeOffset TypedAt(CountEntry entry, StockCount count, Ingredient ingredient, DateTimeOffset now) =>
        ingredient.LastMovedAt > now ? ingredient.LastMovedAt.Value
        : entry.TypedAt is not { } typed || typed > now || count.StartedAt > now ? now
        : typed < count.StartedAt ? count.StartedAt
        : typed;
}
