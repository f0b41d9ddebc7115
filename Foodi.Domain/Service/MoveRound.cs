using Foodi.Domain.Orders;

namespace Foodi.Domain.Service;

[StoredName("RoundMove")]
internal sealed record RoundMove(long OrderId, int? TabId);

/// <summary>Puts an order that has not been paid onto an open tab.</summary>
internal sealed class MoveRound(IDoor<IServiceBook> door) : IUseCase
{
    public async Task<Result<OrderSummary>> Run(Caller caller, RoundMove move, string? key = null) =>
        caller.May(Permissions.OrdersWrite)
            ? await door.Write(new WriteRequest(caller, move, key), (book, _) => Decide(book, move), OrderSummary.Of)
            : new Forbidden();

    private static async Task<Result<Order>> Decide(IServiceBook book, RoundMove move)
    {
        if (await book.FindOrder(move.OrderId) is not { } order)
        {
            return new NotFound("order");
        }

        if (await book.FindTab(move.TabId ?? 0) is not { } to)
        {
            return new Invalid("tab_id", "Choose one of this restaurant's tabs.");
        }

        if (order is not { Reference: null, PaidBy: null, Status: OrderStatus.Confirmed })
        {
            return new Conflict(
                "wrong_state",
                $"Order {order.Number} is paid, voided or another till's, and cannot be moved.");
        }

        var from = await book.FindTab(order.TabId ?? 0);
        if ((from?.Objection ?? to.ObjectionToRound((await book.RoundsOf(to)).Count)) is { } objection)
        {
            return objection;
        }

        order.MoveTo(to.Id);
        return order;
    }
}
