namespace Foodi.Domain.Stock;

[StoredName("Reversal")]
internal sealed record Reversal(int IngredientId, long MovementId);

/// <summary>Undoes a mistaken delivery or waste entry, once, by a new movement at the same cost.</summary>
internal sealed class ReverseMovement(IDoor<IStockBook> door) : IUseCase
{
    public async Task<Result<MovementSummary>> Run(Caller caller, Reversal reversal, string? key = null) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new WriteRequest(caller, reversal, key),
                (book, by) => Decide(book, reversal, by),
                Moved.Summary)
            : new Forbidden();

    private static async Task<Result<Moved>> Decide(IStockBook book, Reversal reversal, Stamp by)
    {
        if (await book.FindEntry(reversal.IngredientId, reversal.MovementId) is not [var mistake, ..] entry)
        {
            return new NotFound("movement");
        }

        if (!mistake.IsReversible)
        {
            return new Conflict(
                "not_reversible",
                "Only a delivery or a waste entry can be reversed. Void an order, or count again.");
        }

        if (await book.IsReversed(mistake.Id))
        {
            return new Conflict("already_reversed", "This has already been reversed.");
        }

        var pantry = await book.PantryFor(entry.Select(movement => movement.IngredientId));
        List<Moved> reversals = [];
        foreach (var movement in entry)
        {
            var ingredient = pantry[movement.IngredientId];
            var takesOut = movement.Amount > Quantity.Zero && !ingredient.WasCountedAfter(movement.At);
            var shortage = takesOut ? pantry.ShortOf([new Need(ingredient.Id, movement.Amount)]) : null;
            if ((ingredient.ObjectionToStock ?? shortage) is { } refusal)
            {
                return refusal;
            }

            var pricedSince = movement.AverageBefore is null ? [] : await book.PricedSince(movement);
            reversals.Add(new Moved(ingredient.Reverse(movement, pricedSince, by), ingredient));
        }

        return reversals[0];
    }
}
