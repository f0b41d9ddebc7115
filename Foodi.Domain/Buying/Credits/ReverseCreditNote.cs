using Foodi.Domain.Buying.Receipts;
using Foodi.Domain.Stock.Entries;

namespace Foodi.Domain.Buying.Credits;

[StoredName("CreditNoteReversal")]
internal sealed record CreditNoteReversal(int CreditNoteId);

/// <summary>Strikes a credit note out. Its claims are open again, and its prices are as they were billed.</summary>
internal sealed class ReverseCreditNote(IDoor<IPaperBook> door) : IUseCase
{
    public async Task<Result<CreditNoteSummary>> Run(Caller caller, CreditNoteReversal reversal, string? key = null) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new WriteRequest(caller, reversal, key),
                (book, by) => Decide(book, reversal, by),
                note => note.Summary())
            : new Forbidden();

    public async Task<Result<LedgerEffect>> Preview(Caller caller, CreditNoteReversal reversal) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.DryRun(caller, (book, by) => PackPricePolicy.Preview(book, Decide(book, reversal, by), by))
            : new Forbidden();

    private static async Task<Result<NamedCreditNote>> Decide(IPaperBook book, CreditNoteReversal reversal, Stamp by)
    {
        if (await book.FindCreditNote(reversal.CreditNoteId) is not { } note)
        {
            return new NotFound("credit note");
        }

        if (note.ReversedBy is { } earlier)
        {
            return new Conflict("already_reversed", $"{earlier} has already reversed this credit note.");
        }

        note.Reverse(by);
        await book.Drafts.Reopen(note);

        // A return may have been credited before its receipt was entered.
        var returns = note.LinesCredited().OfType<GoodsReturn>().Distinct().ToList();
        await book.Complete(returns);
        foreach (var sent in returns)
        {
            await ReturnLinks.FindReceipts(book, sent);
        }

        return await PaperPosting.Follow(book, by, note.LinesCredited(), await NamedCreditNote.Of(book, note));
    }
}
