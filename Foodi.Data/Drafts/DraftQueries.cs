using Foodi.Domain.Drafts;
using Foodi.Domain.Drafts.Matching;
using Foodi.Domain.Merchants;

namespace Foodi.Data.Drafts;

/// <param name="SuggestedId">The ingredient that its name suggests, if it has none.</param>
internal sealed record DraftLine(int Position, BilledItem Item, MatchedLine Match, int? SuggestedId);

internal sealed class DraftQueries(Database database) : IQuery
{
    /// <summary>Newest first. A search is part of the number, of the printed supplier or of the file's name.</summary>
    public Task<Page<DraftSummary>> List(Caller caller, PageRequest page, DraftStatus? status = null) =>
        database.ReadOrSearch(caller, page, async db =>
        {
            var found = await Among(db.DraftsOf(Reader(caller)).Where(d => status == null || d.Status == status), page);
            return new Page<DraftSummary>(await db.WithMatches(Reader(caller), found.Items), found.Total);
        });

    /// <summary>Those that have not been entered, newest first. They come without their matches.</summary>
    public Task<Page<DraftSummary>> Waiting(Caller caller, PageRequest page) => database.Read(caller, async db =>
    {
        var found = await Among(db.WaitingDraftsOf(Reader(caller)), page);
        return new Page<DraftSummary>(await db.WithSuppliers(Reader(caller), found.Items), found.Total);
    });

    public Task<DraftSummary?> Find(Caller caller, int id) => database.Read(caller, async db =>
        (await db.WithMatches(Reader(caller), await One(db, caller, id).ToListAsync())).SingleOrDefault());

    /// <summary>It comes without its matches.</summary>
    public Task<DraftSummary?> Heading(Caller caller, int id) => database.Read(caller, async db =>
        (await db.WithSuppliers(Reader(caller), await One(db, caller, id).ToListAsync())).SingleOrDefault());

    /// <summary>A draft's lines as they are matched if it is that supplier's.</summary>
    public Task<List<DraftLine>> Lines(Caller caller, int id, int? supplierId) => database.Read(caller, async db =>
    {
        if ((await One(db, caller, id).SingleOrDefaultAsync())?.Paper is not { } paper)
        {
            return new List<DraftLine>();
        }

        var merchantId = Reader(caller);
        var merchant = await db.Set<Merchant>().SingleAsync(m => m.Id == merchantId);
        var matcher = (await db.MatchersOf(merchant, [supplierId ?? 0])).Values.Single();
        return
        [
            .. from each in BilledItem.AllOf(paper, merchant.Country).Index()
               let match = matcher.Match(each.Item)
               let isSuggested = match.Meaning is null && !LineMatcher.SeemsNoStock(each.Item)
               select new DraftLine(each.Index, each.Item, match, isSuggested ? matcher.Suggest(each.Item) : null),
        ];
    });

    /// <summary>The id of the draft from which an invoice or a credit note was entered.</summary>
    public Task<int?> IdOf(Caller caller, int? invoiceId, int? creditNoteId) => database.Read(caller, db =>
        (invoiceId is null
            ? db.DraftsOf(Reader(caller)).Where(d => creditNoteId != null && d.CreditNoteId == creditNoteId)
            : db.DraftsOf(Reader(caller)).Where(d => d.InvoiceId == invoiceId))
        .Select(d => (int?)d.Id)
        .SingleOrDefaultAsync());

    /// <typeparam name="T">A file, or a page's picture.</typeparam>
    public Task<byte[]?> Content<T>(Caller caller, int id, int position)
        where T : OriginalPart =>
        database.Read(caller, db =>
        {
            var originalIds = One(db, caller, id).Select(d => d.OriginalId);
            return db.Set<T>()
                .Where(part => originalIds.Contains(part.OriginalId) && part.Position == position)
                .Select(part => part.Content)
                .SingleOrDefaultAsync();
        });

    private static IQueryable<InvoiceDraft> One(FoodiDb db, Caller caller, int id) =>
        db.DraftsOf(Reader(caller)).Where(d => d.Id == id);

    private static Task<Page<InvoiceDraft>> Among(IQueryable<InvoiceDraft> drafts, PageRequest page)
    {
        var words = page.Words;
        return (words == "" ? drafts : drafts.Where(d => d.Words.Contains(words))).OrderByDescending(d => d.Id).ToPage(page);
    }

    private static int Reader(Caller caller) => caller.MerchantFor(Permissions.InventoryRead);
}
