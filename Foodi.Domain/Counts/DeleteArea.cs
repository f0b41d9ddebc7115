namespace Foodi.Domain.Counts;

/// <summary>No stock changes, and what an open count has for the area still adds up.</summary>
internal sealed class DeleteArea(IDoor<ICountBook> door) : IUseCase
{
    public async Task<Result<AreaSummary>> Run(Caller caller, int id) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(new WriteRequest(caller, id), (book, _) => Decide(book, id), deleted => deleted)
            : new Forbidden();

    private static async Task<Result<AreaSummary>> Decide(ICountBook book, int id)
    {
        if ((await book.Areas()).Find(each => each.Id == id) is not { } area)
        {
            return new NotFound("area");
        }

        book.Remove(area);
        return AreaSummary.Of(area);
    }
}
