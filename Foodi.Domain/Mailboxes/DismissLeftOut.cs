namespace Foodi.Domain.Mailboxes;

/// <summary>Takes away notices of mail that became no draft.</summary>
internal sealed class DismissLeftOut(IDoor<IMailboxBook> door) : IUseCase
{
    /// <returns>How many were still there.</returns>
    public async Task<Result<int>> Run(Caller caller, int merchantId, IReadOnlyList<int> ids) =>
        caller.RefusalAt(merchantId, Permissions.InventoryWrite) ?? await door.Write(
            new WriteRequest(caller, new Dismissal(ids)) { MerchantId = merchantId },
            (book, _) => Decide(book, ids),
            count => count);

    private static async Task<Result<int>> Decide(IMailboxBook book, IReadOnlyList<int> ids)
    {
        var files = await book.FilesWithNotice(ids);
        foreach (var file in files)
        {
            file.Dismiss();
        }

        return files.Count;
    }

    [StoredName("LeftOutDismissal")]
    private sealed record Dismissal(IReadOnlyList<int> Ids);
}
