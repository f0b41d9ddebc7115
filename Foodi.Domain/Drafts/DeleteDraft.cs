namespace Foodi.Domain.Drafts;

[StoredName("DraftDeletion")]
internal sealed record DraftDeletion(int DraftId);

/// <summary>Deletes a draft that is in no books, and its original unless another draft is of that too.</summary>
internal sealed class DeleteDraft(IDoor<IDraftBook> door) : IUseCase
{
    public async Task<Result<DraftSummary>> Run(Caller caller, int id) => caller.May(Permissions.InventoryWrite)
        ? await door.Write(new WriteRequest(caller, new DraftDeletion(id)), (book, _) => Decide(book, id), draft => draft)
        : new Forbidden();

    private static async Task<Result<DraftSummary>> Decide(IDraftBook book, int id)
    {
        if (await book.Find(id) is not { } draft)
        {
            return new NotFound("draft");
        }

        if (draft.Status == DraftStatus.Entered)
        {
            return new Conflict(
                "already_entered", "This draft has been entered, and is kept with its paper. Reverse that first.");
        }

        var (summary, siblings) = (await book.Summarise(draft), await book.WithHash(draft.Original.Hash));
        book.Remove(draft);
        if (siblings.Count == 1)
        {
            book.Remove(draft.Original);
        }

        return summary;
    }
}
