namespace Foodi.Domain.Stock;

/// <param name="Unit">The ingredient's own, if left out.</param>
internal sealed record Delivery(int IngredientId, decimal? Quantity, string? Unit = null, string? Reason = null);

internal sealed class ReceiveDelivery(IDoor<IStockBook> door) : IUseCase
{
    public async Task<Result<MovementSummary>> Run(Caller caller, Delivery delivery, string? key = null)
    {
        if (!caller.May(Permissions.InventoryWrite))
        {
            return new Forbidden();
        }

        return await door.Write(
            new Errand(caller, delivery, key),
            (book, by) => Decide(book, delivery, by),
            made => MovementSummary.Of(made.Movement, made.Unit));
    }

    private static async Task<Result<(Movement Movement, Unit Unit)>> Decide(IStockBook book, Delivery delivery, Stamp by)
    {
        if (await book.Find(delivery.IngredientId) is not { } ingredient)
        {
            return new NotFound("ingredient");
        }

        var faults = new Faults();
        var unit = faults.UnitLike("unit", delivery.Unit, ingredient.Unit, ingredient.Name);
        var amount = faults.AmountAdded("quantity", delivery.Quantity, unit);
        var reason = faults.OptionalText("reason", delivery.Reason, Faults.NoteLength);
        if (!Ingredient.CanHold(ingredient.OnHand + amount, ingredient.Unit, ingredient.UnitCost))
        {
            faults.Add("quantity", "That would make more stock than Foodi can record.");
        }

        if (faults.Any)
        {
            return faults.Refuse();
        }

        if (ingredient.Status == IngredientStatus.Discontinued)
        {
            return new Conflict("ingredient_discontinued", $"{ingredient.Name} is retired, so it holds no stock.");
        }

        return (ingredient.Receive(amount, reason, by), ingredient.Unit);
    }
}
