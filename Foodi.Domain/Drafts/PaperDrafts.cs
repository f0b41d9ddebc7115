using Foodi.Domain.Buying;
using Foodi.Domain.Buying.Credits;
using Foodi.Domain.Buying.Invoices;
using Foodi.Domain.Drafts.Matching;

namespace Foodi.Domain.Drafts;

/// <summary>Links a draft to the paper that is entered from it, and remembers what that teaches.</summary>
internal sealed class PaperDrafts(IDraftBook book) : IPaperDrafts
{
    public async Task<Refusal?> ObjectionTo(int? draftId, IEnumerable<int?> draftLines)
    {
        var (draft, errors) = (await Find(draftId), new FieldErrors());
        if (draftId is not null && draft is null)
        {
            return new Invalid("draft_id", "Choose one of this restaurant's drafts. This one may have been deleted.");
        }

        var count = draft?.Paper?.Lines.Count ?? 0;
        foreach (var (i, _) in draftLines.Index().Where(each => each.Item < 0 || each.Item >= count))
        {
            errors.Add(
                $"lines[{i}].draft_line",
                draft is null ? "Give draft_id too."
                : count == 0 ? "That draft has no lines."
                : $"Use a number from 0 to {count - 1}.");
        }

        return draft?.ObjectionToEntering ?? errors.Refusal;
    }

    public async Task Enter(int? draftId, Invoice invoice, IEnumerable<DraftedLine> lines)
    {
        if (await Find(draftId) is { } draft)
        {
            draft.EnterAs(invoice);
            await Learn(draft, invoice.SupplierId, lines);
        }
    }

    public async Task Enter(int? draftId, CreditNote note, IEnumerable<DraftedLine> lines)
    {
        if (await Find(draftId) is { } draft)
        {
            draft.EnterAs(note);
            await Learn(draft, note.SupplierId, lines);
        }
    }

    public async Task Reopen(Invoice reversed) => await Reopen(await book.OfInvoice(reversed.Id));

    public async Task Reopen(CreditNote reversed) => await Reopen(await book.OfCreditNote(reversed.Id));

    private async Task<InvoiceDraft?> Find(int? id) => id is null ? null : await book.Find(id.Value);

    // It may have been reversed because it was another supplier's, so what it taught of its supplier is forgotten.
    private async Task Reopen(InvoiceDraft? draft)
    {
        if (draft?.SupplierId is { } supplierId)
        {
            (await book.MarksOf(supplierId)).FindAll(mark => mark.DraftId == draft.Id).ForEach(book.Remove);
            draft.Reopen();
        }
    }

    private async Task Learn(InvoiceDraft draft, int supplierId, IEnumerable<DraftedLine> lines)
    {
        var known = (await book.MarksOf(supplierId)).Select(mark => (mark.Kind, mark.Key));
        foreach (var (kind, key) in SupplierMark.On(draft.Paper, draft.Original.Sender).Except(known))
        {
            book.Add(new SupplierMark(draft.MerchantId, supplierId, draft.Id, kind, key));
        }

        var memory = await LineMemory.Open(book, supplierId);
        var billed = draft.Paper is null ? [] : BilledItem.AllOf(draft.Paper, book.Merchant.Country);
        foreach (var parts in lines.Where(line => line.DraftLine is not null).GroupBy(line => line.DraftLine!.Value))
        {
            // A line that is split between ingredients is no match for either.
            if (parts.Select(part => part.IngredientId).Distinct().ToList() is [var id])
            {
                var item = billed[parts.Key];
                var amount = Quantity.Sum(parts.Select(part => part.Amount).OfType<Quantity>());
                memory.RememberGoods(item, (await book.Buying.Stock.Find(id))!, item.EachOf(amount));
            }
        }
    }
}
