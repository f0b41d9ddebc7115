using Foodi.Domain.Orders;

namespace Foodi.Domain.Sales;

/// <param name="OrderIds">Of the orders from files.</param>
[StoredName("NamesakesAnswer")]
internal sealed record NamesakesAnswer(IReadOnlyList<long> OrderIds, bool AreSameSales);

/// <summary>Settles the orders from files that are held because a till may have sent them too.</summary>
internal sealed class AnswerNamesakes(IDoor<ISalesBook> door) : IUseCase
{
    public async Task<Result<NamesakesAnswer>> Run(Caller caller, NamesakesAnswer answer) =>
        caller.May(RecordSale.Needs)
            ? await door.Write(new WriteRequest(caller, answer), (book, by) => Decide(book, answer, by), done => done)
            : new Forbidden();

    private static async Task<Result<NamesakesAnswer>> Decide(ISalesBook book, NamesakesAnswer answer, Stamp by)
    {
        var recorder = await SaleRecorder.Open(book, SaleKey.File, [], by);
        foreach (var order in await book.WithNamesakeInQuestion(answer.OrderIds))
        {
            await recorder.Restate(order, order.PlacedAt, order.OutsideLines(), isCancelled: answer.AreSameSales);
            order.NoteNamesake(answer.AreSameSales ? NamesakeMeaning.Same : NamesakeMeaning.Other);
        }

        return (await recorder.Finish()).Refusal ?? new Result<NamesakesAnswer>(answer);
    }
}
