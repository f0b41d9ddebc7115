namespace Foodi.Domain.Stock;

/// <param name="Unit">The ingredient's own, if left out; or "pack".</param>
/// <param name="Price">Of one <paramref name="Unit"/>. If left out, the pack's price or else the present average.</param>
[StoredName("Delivery")]
internal sealed record Delivery(
    int IngredientId,
    decimal? Quantity,
    string? Unit = null,
    string? Reason = null,
    decimal? Price = null);

internal sealed class ReceiveDelivery(IDoor<IStockBook> door) : IUseCase
{
    public async Task<Result<MovementSummary>> Run(Caller caller, Delivery delivery, string? key = null) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new WriteRequest(caller, delivery, key),
                (book, by) => Decide(book, delivery, by),
                Moved.Summary)
            : new Forbidden();

    private static async Task<Result<Moved>> Decide(IStockBook book, Delivery delivery, Stamp by)
    {
        if (await book.Find(delivery.IngredientId) is not { } ingredient)
        {
            return new NotFound("ingredient");
        }

        var errors = new FieldErrors();
        var amount = errors.Arrived(ingredient, delivery.Quantity, delivery.Unit);
        var reason = errors.OptionalText("reason", delivery.Reason, FieldErrors.NoteLength);
        var price = delivery.Price is not null ? errors.Cost("price", delivery.Price)
            : StockFieldReaders.MeansPacks(delivery.Unit) && ingredient.Pack is { Price: > 0 } pack ? pack.Price
            : (decimal?)null;
        var cost = errors.Any || price is null
            ? (decimal?)null
            : Currency.RoundCost(price.Value * delivery.Quantity!.Value);
        errors.CheckRoomFor(ingredient.OnHand + amount, ingredient.Worth + (cost ?? ingredient.WorthOf(amount)));
        if ((errors.Refusal ?? ingredient.ObjectionToStock) is { } refusal)
        {
            return refusal;
        }

        return new Moved(
            ingredient.Receive(amount, new MovementCause(MovementKind.Delivery, reason), by, cost),
            ingredient);
    }
}
