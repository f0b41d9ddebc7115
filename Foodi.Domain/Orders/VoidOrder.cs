namespace Foodi.Domain.Orders;

/// <param name="Restock">True if the food was never made. Otherwise what it took becomes waste.</param>
[StoredName("Voiding")]
internal sealed record Voiding(long OrderId, bool? Restock, string? Reason = null);

internal sealed class VoidOrder(IDoor<IOrderBook> door) : IUseCase
{
    public async Task<Result<OrderSummary>> Run(Caller caller, Voiding voiding, string? key = null) =>
        caller.May(Permissions.OrdersWrite)
            ? await door.Write(
                new WriteRequest(caller, voiding, key),
                (book, by) => Decide(book, caller, voiding, by),
                OrderSummary.Of)
            : new Forbidden();

    private static async Task<Result<Order>> Decide(IOrderBook book, Caller caller, Voiding voiding, Stamp by)
    {
        if (await book.FindWithMovements(voiding.OrderId) is not { } order)
        {
            return new NotFound("order");
        }

        var errors = new FieldErrors();
        var reason = errors.OptionalText("reason", voiding.Reason, FieldErrors.NoteLength);
        if (voiding.Restock is null)
        {
            errors.Add("restock", "Say whether the stock goes back, which it does only if the food was never made.");
        }

        if (errors.Any)
        {
            return errors.Refuse();
        }

        if (order.Status == OrderStatus.Voided)
        {
            return new Conflict("already_voided", $"Order {order.Number} was already voided by {order.VoidedBy}.");
        }

        if (order.Reference is not null)
        {
            return new Conflict("imported_order", "An imported order cannot be voided. Count its ingredients instead.");
        }

        if (!Order.MayBeVoidedBy(caller, order.PlacedAt, by.At))
        {
            return new Forbidden(
                $"After {Order.VoidWindow.Minutes} minutes a void takes a manager, or a token that also has inventory:write.");
        }

        var pantry = await book.Stock.PantryFor(order.Movements.Select(movement => movement.IngredientId));
        order.Void(voiding.Restock == true, reason, pantry, by);
        return order;
    }
}
