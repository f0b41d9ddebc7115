using Foodi.Domain.Sales;

namespace Foodi.Domain.Tills;

/// <summary>Takes away a connection's warning that older sales are missing, once the owner has dealt with it.</summary>
internal sealed class DismissGap(IDoor<ITillBook> door) : IUseCase
{
    public async Task<Result<ConnectionSummary>> Run(Caller caller, int id) =>
        caller.May(RecordSale.Needs)
            ? await door.Write(new WriteRequest(caller, id), (book, _) => Decide(book, id), ConnectionSummary.Of)
            : new Forbidden();

    private static async Task<Result<Connection>> Decide(ITillBook book, int id)
    {
        if (await book.Find(id) is not { } connection)
        {
            return new NotFound("connection");
        }

        connection.DismissGap();
        return connection;
    }
}
