namespace Foodi.Domain.Stock;

/// <param name="Unit">The ingredient's own, if left out; or "pack".</param>
internal sealed record Waste(int IngredientId, decimal? Quantity, string? Unit = null, string? Reason = null);

internal sealed class RecordWaste(IDoor<IStockBook> door) : IUseCase
{
    public async Task<Result<MovementSummary>> Run(Caller caller, Waste waste, string? key = null) =>
        caller.May(Permissions.KitchenWork)
            ? await door.Write(new Errand(caller, waste, key), (book, by) => Decide(book, waste, by), Moved.Summary)
            : new Forbidden();

    private static async Task<Result<Moved>> Decide(IStockBook book, Waste waste, Stamp by)
    {
        var pantry = await book.PantryFor([waste.IngredientId]);
        if (pantry.Find(waste.IngredientId) is not { } ingredient)
        {
            return new NotFound("ingredient");
        }

        var faults = new Faults();
        var amount = faults.Lost(ingredient, waste.Quantity, waste.Unit);
        var reason = faults.OptionalText("reason", waste.Reason, Faults.NoteLength);
        if (faults.Any)
        {
            return faults.Refuse();
        }

        if ((ingredient.ObjectionToStock ?? pantry.ShortOf([new Need(ingredient.Id, amount)])) is { } refusal)
        {
            return refusal;
        }

        return new Moved(ingredient.Take(amount, new Why(MovementKind.Waste, reason), by), ingredient);
    }
}
