using Foodi.Domain.Stock;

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
            return new Conflict(
                "imported_order",
                "This order is another till's. Cancel it there, or count its ingredients.");
        }

        if (!Order.MayBeVoidedBy(caller, order.PlacedAt, by.At)
            || (!caller.May(Permissions.InventoryWrite) && await book.HasClockJumpedSince(order, by.At)))
        {
            return new Forbidden(
                $"After {Order.VoidWindow.Minutes} minutes a void takes a manager, or a token that also has inventory:write.");
        }

        order.Void(voiding.Restock == true, reason, by);
        return await LedgerWriter.Run(book.Stock, by, ledger => StrikeOutSales(ledger, book.Stock, order));
    }

    // This undoes exactly what the order took, whatever its dishes' recipes have become since.
    private static async Task<Order> StrikeOutSales(LedgerWriter ledger, IStockBook book, Order order)
    {
        var stock = await book.Find(order.Movements.Select(sale => sale.IngredientId));
        foreach (var sale in order.StandingSales())
        {
            await ledger.StrikeOut(stock[sale.IngredientId], sale, order.Restocked == true ? null : AsWaste(sale));
        }

        return order;
    }

    private static NewFact AsWaste(Movement sale) => new(sale.Amount, sale.Sequel with
    {
        Kind = MovementKind.Waste,
        Reason = "Voided after it was made",
        Terms = new FactTerms { EnteredAfter = sale.Sequence },
    });
}
