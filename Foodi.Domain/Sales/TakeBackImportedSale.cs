using Foodi.Domain.Orders;

namespace Foodi.Domain.Sales;

/// <param name="IsUndone">It was taken back by mistake, and counts again.</param>
[StoredName("TakingBack")]
internal sealed record TakingBack(string Reference, long OrderId, bool IsUndone = false);

/// <summary>Cancels an order that came in a file, which has no till at which it could be cancelled.</summary>
internal sealed class TakeBackImportedSale(IDoor<ISalesBook> door) : IUseCase
{
    public async Task<Result<OrderSummary>> Run(Caller caller, TakingBack request) =>
        caller.May(RecordSale.Needs)
            ? await door.Write(new WriteRequest(caller, request), (book, by) => Decide(book, request, by), OrderSummary.Of)
            : new Forbidden();

    private static async Task<Result<Order>> Decide(ISalesBook book, TakingBack request, Stamp by)
    {
        var recorder = await SaleRecorder.Open(book, SaleKey.File, [], by);
        var found = await book.OrdersUnder([request.Reference]);
        if (found.Find(each => each.Id == request.OrderId && each.Source == SaleKey.File) is not { } order)
        {
            return new NotFound("order");
        }

        if (order.OutsideLines().Count < order.Lines.Count)
        {
            return new Conflict("wrong_state", "Version 0.1.0 did not keep what this order took. Count its ingredients.");
        }

        var lines = order.OutsideLines().ConvertAll(line => line.AsStated());
        await recorder.Restate(order, order.PlacedAt, lines, isCancelled: !request.IsUndone);
        if (!request.IsUndone)
        {
            order.NoteVoidKnownUntil(null);
        }

        return (await recorder.Finish()).Refusal ?? new Result<Order>(order);
    }
}
