namespace Foodi.Domain.Stock;

/// <param name="Unit">The ingredient's own, if left out; or "pack".</param>
[StoredName("Waste")]
internal sealed record Waste(int IngredientId, decimal? Quantity, string? Unit = null, string? Reason = null);

internal sealed class RecordWaste(IDoor<IStockBook> door) : IUseCase
{
    public async Task<Result<MovementSummary>> Run(Caller caller, Waste waste, string? key = null) =>
        caller.May(Permissions.KitchenWork)
            ? await door.Write(new WriteRequest(caller, waste, key), (book, by) => Decide(book, waste, by), Moved.Summary)
            : new Forbidden();

    private static async Task<Result<Moved>> Decide(IStockBook book, Waste waste, Stamp by)
    {
        var pantry = await book.PantryFor([waste.IngredientId]);
        if (pantry.Find(waste.IngredientId) is not { } ingredient)
        {
            return new NotFound("ingredient");
        }

        var errors = new FieldErrors();
        var amount = errors.Lost(ingredient, waste.Quantity, waste.Unit);
        var reason = errors.OptionalText("reason", waste.Reason, FieldErrors.NoteLength);
        if (errors.Any)
        {
            return errors.Refuse();
        }

        if ((ingredient.ObjectionToStock ?? pantry.ShortOf([new Need(ingredient.Id, amount)])) is { } refusal)
        {
            return refusal;
        }

        return new Moved(ingredient.Take(amount, new MovementCause(MovementKind.Waste, reason), by), ingredient);
    }
}
