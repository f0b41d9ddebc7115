using Foodi.Domain.Sales;

namespace Foodi.Domain.Tills;

/// <summary>
/// Deletes a connection with its token. Its sales and matches stay, and count once if it is connected again.
/// </summary>
internal sealed class DisconnectTill(IDoor<ITillBook> door) : IUseCase
{
    public async Task<Result<ConnectionSummary>> Run(Caller caller, int id) =>
        caller.May(RecordSale.Needs)
            ? await door.Write(new WriteRequest(caller, id), (book, _) => Decide(book, id), removed => removed)
            : new Forbidden();

    private static async Task<Result<ConnectionSummary>> Decide(ITillBook book, int id)
    {
        if (await book.Find(id) is not { } connection)
        {
            return new NotFound("connection");
        }

        connection.ForgetFailure();
        book.Remove(connection);
        return ConnectionSummary.Of(connection);
    }
}
