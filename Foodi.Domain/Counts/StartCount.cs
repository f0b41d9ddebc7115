namespace Foodi.Domain.Counts;

internal sealed class StartCount(IDoor<ICountBook> door) : IUseCase
{
    public async Task<Result<CountSummary>> Run(Caller caller, string? key = null) =>
        caller.May(Permissions.KitchenWork)
            ? await door.Write(
                new WriteRequest(caller, nameof(StartCount), key),
                (book, by) => Task.FromResult(Decide(book, by)),
                count => new CountSummary(count.Id, count.Status, count.StartedBy, count.StartedAt, [], count.Version))
            : new Forbidden();

    private static Result<StockCount> Decide(ICountBook book, Stamp by)
    {
        var count = new StockCount(book.Stock.Merchant.Id, by);
        book.Add(count);
        return count;
    }
}
