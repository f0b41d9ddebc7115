using System.Globalization;

namespace Foodi.Domain.Stock;

/// <param name="Unit">The ingredient's own, if left out; or "pack".</param>
/// <param name="CountedAt">ISO 8601, in UTC unless it says otherwise. Now, if left out.</param>
[StoredName("SpotCount")]
internal sealed record SpotCount(
    int IngredientId,
    decimal? Quantity,
    string? Unit = null,
    string? Reason = null,
    string? CountedAt = null);

/// <summary>Sets one ingredient to what was seen on the shelf, with no sheet and no review.</summary>
internal sealed class RecordCount(IDoor<IStockBook> door) : IUseCase
{
    /// <summary>A client's clock may run a little ahead.</summary>
    public static readonly TimeSpan Leeway = TimeSpan.FromMinutes(1);

    public async Task<Result<MovementSummary>> Run(Caller caller, SpotCount count, string? key = null) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(new WriteRequest(caller, count, key), (book, by) => Decide(book, count, by), Moved.Summary)
            : new Forbidden();

    private static async Task<Result<Moved>> Decide(IStockBook book, SpotCount count, Stamp by)
    {
        if (await book.Find(count.IngredientId) is not { } ingredient)
        {
            return new NotFound("ingredient");
        }

        var errors = new FieldErrors();
        var counted = errors.Counted(ingredient, count.Quantity, count.Unit);
        var reason = errors.OptionalText("reason", count.Reason, FieldErrors.NoteLength);
        var earlier = count.CountedAt is null ? null : ReadEarlierTime(errors, count.CountedAt, by.At);
        if ((errors.Refusal ?? ingredient.ObjectionToStock) is { } refusal)
        {
            return refusal;
        }

        if (earlier < ingredient.LastCountedAt)
        {
            return new Conflict(
                "count_superseded",
                $"{ingredient.Name} has been counted since then, and that count stands.");
        }

        var movedSince = earlier is { } at ? await book.MovedSince(ingredient.Id, at) : Quantity.Zero;
        return new Moved(ingredient.Count(counted, movedSince, earlier ?? by.At, reason, by), ingredient);
    }

    private static DateTimeOffset? ReadEarlierTime(FieldErrors errors, string text, DateTimeOffset now)
    {
        string[] formats = ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd'T'HH:mmK"];
        const DateTimeStyles InUtc = DateTimeStyles.AssumeUniversal;
        if (!DateTimeOffset.TryParseExact(text, formats, CultureInfo.InvariantCulture, InUtc, out var at))
        {
            errors.Add("counted_at", "Use a time such as 2026-03-10T15:00:00Z.");
        }
        else if (at > now + Leeway)
        {
            errors.Add("counted_at", "This is in the future.");
        }

        return at < now ? at : null;
    }
}
