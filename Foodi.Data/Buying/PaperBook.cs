using Foodi.Domain.Buying;
using Foodi.Domain.Buying.Credits;
using Foodi.Domain.Buying.Invoices;
using Foodi.Domain.Buying.Receipts;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;
using Foodi.Domain.Stock.Ledgers;

namespace Foodi.Data.Buying;

internal sealed class PaperBook(FoodiDb db, IBuyingBook buying, IPaperDrafts drafts) : IPaperBook
{
    /// <summary>The lines whose links have been loaded.</summary>
    private readonly HashSet<IPaperLine> complete = [];

    public Merchant Merchant => buying.Merchant;

    public IBuyingBook Buying => buying;

    public IStockBook Stock => buying.Stock;

    public IPaperDrafts Drafts => drafts;

    private IQueryable<ReceiptLine> ReceiptLines => db.ReceiptLinesOf(Merchant.Id);

    public async Task<List<Receipt>> FindReceipts(IReadOnlyList<int> ids)
    {
        var lines = await Whole(ReceiptLines.Where(l => EF.Parameter(ids).Contains(l.ReceiptId)).OrderBy(l => l.Id));
        return [.. lines.Select(line => line.Receipt).Distinct().OrderBy(receipt => receipt.HappenedAt)];
    }

    public async Task<Invoice?> FindInvoice(int id) =>
        (await Whole(db.InvoiceLinesOf(Merchant.Id).Where(l => l.InvoiceId == id).OrderBy(l => l.Position)))
            .FirstOrDefault()?.Invoice;

    public Task<CreditNote?> FindCreditNote(int id) => db.CreditNotesOf(Merchant.Id)
        .Include(note => note.Credits).ThenInclude(credit => credit.InvoiceLine!.Invoice)
        .Include(note => note.Credits).ThenInclude(credit => credit.ReturnPart!.Return)
        .Include(note => note.Credits).ThenInclude(credit => credit.ReturnPart!.Line!.Receipt)
        .SingleOrDefaultAsync(note => note.Id == id);

    public async Task<InvoiceLine?> FindInvoiceLine(long id) =>
        (await Whole(db.InvoiceLinesOf(Merchant.Id).Where(l => l.Id == id))).SingleOrDefault();

    public Task<List<ReceiptLine>> FindReceiptLines(IReadOnlyList<long> ids) =>
        Whole(ReceiptLines.Where(l => EF.Parameter(ids).Contains(l.Id)));

    public async Task<GoodsLine?> FindGoods(long movementId) =>
        (await Whole(ReceiptLines.Where(l => l.MovementId == movementId))).SingleOrDefault<GoodsLine>()
        ?? (await Whole(db.ReturnsOf(Merchant.Id).Where(r => r.MovementId == movementId))).SingleOrDefault();

    public Task<List<ReceiptLine>> OpenLines(
        int supplierId,
        IReadOnlyList<int> ingredientIds,
        IReadOnlyList<int>? unnamedIds = null)
    {
        unnamedIds ??= ingredientIds;
        return Whole(ReceiptLines
            .Where(l => l.IsOpen && EF.Parameter(ingredientIds).Contains(l.IngredientId))
            .Where(l => l.SupplierId == supplierId
                || (l.Receipt.SupplierId == null && EF.Parameter(unnamedIds).Contains(l.IngredientId)))
            .OrderBy(l => l.At)
            .ThenBy(l => l.Id));
    }

    public Task<List<ReceiptLine>> LastLines(int? supplierId, int ingredientId, DateTimeOffset until, int count) =>
        Whole(ReceiptLines
            .Where(l => l.IngredientId == ingredientId && l.At <= until)
            .Where(l => l.SupplierId == supplierId && (long)l.Amount > 0)
            .OrderByDescending(l => l.At)
            .ThenByDescending(l => l.Id)
            .Take(count));

    public Task<List<InvoiceLine>> OpenClaims(int supplierId) => Whole(db.InvoiceLinesOf(Merchant.Id)
        .Where(l => l.Claim == ClaimStatus.Open && l.Invoice.SupplierId == supplierId)
        .OrderBy(l => l.ClaimedAt)
        .ThenBy(l => l.Id));

    public Task<List<GoodsReturn>> UncreditedReturns(
        int? supplierId,
        IReadOnlyList<int> ingredientIds,
        DateTimeOffset from) =>
        Whole(db.ReturnsOf(Merchant.Id)
            .Where(r => EF.Parameter(ingredientIds).Contains(r.IngredientId) && r.At >= from)
            .Where(r => r.SupplierId == supplierId && (long)r.Uncredited > 0)
            .OrderBy(r => r.At)
            .ThenBy(r => r.Id));

    public Task<List<Invoice>> InvoicesNumbered(int supplierId, string numberKey) =>
        db.InvoicesOf(Merchant.Id)
            .AsNoTracking()
            .Where(i => i.SupplierId == supplierId && i.NumberKey == numberKey)
            .ToListAsync();

    public Task<List<CreditNote>> CreditNotesNumbered(int supplierId, string numberKey) =>
        db.CreditNotesOf(Merchant.Id)
            .AsNoTracking()
            .Where(n => n.SupplierId == supplierId && n.NumberKey == numberKey)
            .ToListAsync();

    public Task<List<ReceiptLine>> LinesOnOrders(IReadOnlyList<int> orderIds) =>
        ReceiptLines.Where(l => EF.Parameter(orderIds).Contains(l.PurchaseOrderId!.Value)).ToListAsync();

    public Task<List<PricePaid>> PricesPaid(IReadOnlyList<int> ingredientIds, DateTimeOffset from) =>
        ReceiptLines.Priced()
            .Where(l => EF.Parameter(ingredientIds).Contains(l.IngredientId) && l.At >= from)
            .OrderBy(l => l.At)
            .ThenBy(l => l.Rank)
            .AsPrices()
            .ToListAsync();

    public Task<List<PricePaid>> LastPricesPaid(IReadOnlyList<int> ingredientIds)
    {
        var priced = db.Set<ReceiptLine>().Priced();
        var last = db.OffersOf(Merchant.Id)
            .Where(offer => EF.Parameter(ingredientIds).Contains(offer.IngredientId))
            .Select(offer => priced
                .Where(l => l.OfferId == offer.Id && l.FirstSequence > offer.QuotedAfter)
                .OrderByDescending(l => l.At)
                .ThenByDescending(l => l.Rank)
                .Select(l => l.Id)
                .FirstOrDefault());
        return db.Set<ReceiptLine>().Where(l => last.Contains(l.Id)).AsPrices().ToListAsync();
    }

    public async Task<List<Movement>> StandingDeliveries(IReadOnlyList<int> ingredientIds, DateTimeOffset enteredFrom) =>
        Movement.StandingAmong(await db.Set<Movement>()
            .AsNoTracking()
            .Where(m => m.Kind == MovementKind.Delivery && m.Role != MovementRole.Restatement)
            .Where(m => EF.Parameter(ingredientIds).Contains(m.IngredientId) && m.At >= enteredFrom)
            .ToListAsync());

    public async Task Complete(IEnumerable<ReceiptLine> lines)
    {
        if (Incomplete(lines, line => line.Id) is [_, ..] ids)
        {
            await db.Set<Allocation>()
                .Where(a => EF.Parameter(ids).Contains(a.ReceiptLineId))
                .Include(a => a.InvoiceLine.Invoice)
                .OrderBy(a => a.Id)
                .LoadAsync();
            await db.Set<ReturnPart>()
                .Where(p => EF.Parameter(ids).Contains(p.LineId!.Value))
                .Include(p => p.Return)
                .Include(p => p.Credits).ThenInclude(c => c.CreditNote)
                .OrderBy(p => p.Id)
                .LoadAsync();
        }
    }

    public async Task Complete(IEnumerable<InvoiceLine> lines)
    {
        if (Incomplete(lines, line => line.Id) is [_, ..] ids)
        {
            await db.Set<Allocation>()
                .Where(a => EF.Parameter(ids).Contains(a.InvoiceLineId))
                .Include(a => a.ReceiptLine.Receipt)
                .OrderBy(a => a.Id)
                .LoadAsync();
        }
    }

    public async Task Complete(IEnumerable<GoodsReturn> returns)
    {
        if (Incomplete(returns, sent => sent.Id) is [_, ..] ids)
        {
            await db.Set<ReturnPart>()
                .Where(p => EF.Parameter(ids).Contains(p.ReturnId))
                .Include(p => p.Line!.Receipt)
                .OrderBy(p => p.Id)
                .LoadAsync();
        }
    }

    public void Add(Receipt receipt) => db.Add(receipt);

    public void Add(GoodsReturn sent) => db.Add(sent);

    public void Add(Invoice invoice) => db.Add(invoice);

    public void Add(CreditNote note) => db.Add(note);

    private List<long> Incomplete<T>(IEnumerable<T> lines, Func<T, long> idOf)
        where T : IPaperLine
    {
        List<T> wanted = [.. lines.Where(line => idOf(line) > 0 && !complete.Contains(line)).Distinct()];
        complete.UnionWith(wanted.Cast<IPaperLine>());
        return [.. wanted.Select(idOf)];
    }

    private async Task<List<ReceiptLine>> Whole(IQueryable<ReceiptLine> query)
    {
        var lines = await query.Include(l => l.Receipt).ToListAsync();
        await Complete(lines);
        return lines;
    }

    private async Task<List<InvoiceLine>> Whole(IQueryable<InvoiceLine> query)
    {
        var lines = await query.Include(l => l.Invoice).ToListAsync();
        await Complete(lines);
        return lines;
    }

    private async Task<List<GoodsReturn>> Whole(IQueryable<GoodsReturn> query)
    {
        var returns = await query.ToListAsync();
        await Complete(returns);
        return returns;
    }
}
