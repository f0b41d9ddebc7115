using Foodi.Domain.Buying;
using Foodi.Domain.Drafts;
using Foodi.Domain.Drafts.Matching;
using Foodi.Domain.Merchants;

namespace Foodi.Data.Drafts;

internal sealed class DraftBook(FoodiDb db, IBuyingBook buying) : IDraftBook
{
    public Merchant Merchant => buying.Merchant;

    public IBuyingBook Buying => buying;

    private IQueryable<InvoiceDraft> Drafts => db.DraftsOf(Merchant.Id);

    public Task<InvoiceDraft?> Find(int id) => Drafts.SingleOrDefaultAsync(d => d.Id == id);

    public Task<List<InvoiceDraft>> WithHash(string hash) => Drafts
        .Where(d => d.Original.MerchantId == Merchant.Id && d.Original.Hash == hash)
        .OrderBy(d => d.Id)
        .ToListAsync();

    public Task<InvoiceDraft?> OfInvoice(int invoiceId) => Drafts.SingleOrDefaultAsync(d => d.InvoiceId == invoiceId);

    public Task<InvoiceDraft?> OfCreditNote(int creditNoteId) =>
        Drafts.SingleOrDefaultAsync(d => d.CreditNoteId == creditNoteId);

    public Task<int> CountWaiting() => db.WaitingDraftsOf(Merchant.Id).CountAsync();

    public async Task<DraftSummary> Summarise(InvoiceDraft draft) => (await db.WithMatches(Merchant.Id, [draft]))[0];

    public Task<List<SupplierMark>> MarksOf(int supplierId) =>
        db.MarksOf(Merchant.Id).Where(m => m.SupplierId == supplierId).ToListAsync();

    public Task<List<KnownLine>> KnownLinesOf(int supplierId) =>
        db.KnownLinesOf(Merchant.Id, supplierId).OrderByDescending(l => l.Id).ToListAsync();

    public void Add(InvoiceDraft draft) => db.Add(draft);

    public void Add(OriginalPart part) => db.Add(part);

    public void Add(SupplierMark mark) => db.Add(mark);

    public void Add(KnownLine line) => db.Add(line);

    public void Remove(InvoiceDraft draft) => db.Remove(draft);

    public void Remove(Original original) => db.Remove(original);

    public void Remove(SupplierMark mark) => db.Remove(mark);

    public void Remove(KnownLine line) => db.Remove(line);
}
