using Foodi.Domain.Buying.Credits;
using Foodi.Domain.Buying.Invoices;
using Foodi.Domain.Buying.Receipts;
using Foodi.Domain.Stock;
using Foodi.Domain.Stock.Ledgers;
using Foodi.Domain.Stock.Restating;

namespace Foodi.Domain.Buying;

/// <summary>
/// One write to the buying papers. The work changes lines and links, and says which. This then works out what waits,
/// what is owed and what the goods cost, and brings the ledger to those prices.
/// </summary>
internal sealed class PaperPosting
{
    private readonly IPaperBook book;
    private readonly Ledger ledger;
    private readonly Stamp by;

    /// <summary>Each as it was before this write.</summary>
    private readonly Dictionary<ReceiptLine, ReceiptLineChanged> receiptLines = [];
    private readonly HashSet<InvoiceLine> invoiceLines = [];
    private readonly HashSet<GoodsReturn> returns = [];
    private readonly Dictionary<GoodsLine, Movement> posted = [];

    private PaperPosting(IPaperBook book, Ledger ledger, Stamp by) =>
        (this.book, this.ledger, this.by) = (book, ledger, by);

    public static Task<Result<T>> Run<T>(IPaperBook book, Stamp by, Func<PaperPosting, Task<T>> work) =>
        Ledger.Run(book.Stock, by, async ledger =>
        {
            var papers = new PaperPosting(book, ledger, by);
            var made = await work(papers);
            await papers.Settle();
            return made;
        });

    /// <summary>For work that moves no stock, and has already changed these lines or their links.</summary>
    public static Task<Result<T>> Follow<T>(IPaperBook book, Stamp by, IEnumerable<IPaperLine> changed, T made) =>
        Run(book, by, papers =>
        {
            papers.Note(changed);
            return Task.FromResult(made);
        });

    /// <summary>Notes lines that change, or whose links do. A receipt's line is noted before its time changes.</summary>
    public void Note(params IEnumerable<IPaperLine> changed)
    {
        foreach (var line in changed.ToList())
        {
            switch (line)
            {
                case ReceiptLine came:
                    receiptLines.TryAdd(came, ReceiptLineChanged.Before(came, by));
                    break;
                case InvoiceLine billed:
                    invoiceLines.Add(billed);
                    break;
                case GoodsReturn sent:
                    returns.Add(sent);
                    break;
            }
        }
    }

    /// <summary>Puts a receipt's line or a return into the ledger, in place of what it had there.</summary>
    public async Task<Moved> Post(GoodsLine line, Ingredient ingredient, Entry entry, Movement? earlier = null)
    {
        Note(line);
        var moved = earlier is null
            ? await ledger.Post(ingredient, entry)
            : await ledger.StrikeOut(ingredient, earlier, entry);
        posted[line] = moved.Movement;
        line.Take(entry.Fact, moved.Movement);
        return moved;
    }

    public async Task<Moved> StrikeOut(GoodsLine line, Ingredient ingredient, Movement fact)
    {
        Note(line);
        line.Reverse();
        return await ledger.StrikeOut(ingredient, fact);
    }

    // An amount affects the invoices on its line, their totals affect all their goods, and those affect their returns.
    private async Task Settle()
    {
        await ShareOutGoods();
        await SettleInvoices();
        List<GoodsLine> rebilled = [.. await RepriceReceipts(), .. await RepriceReturns()];
        await Rebill(rebilled);
        await NoteMovementIds();
    }

    private async Task ShareOutGoods()
    {
        await book.Complete(invoiceLines);
        await book.Complete(returns);
        Note(returns.SelectMany(sent => sent.Parts).Select(part => part.Line).OfType<ReceiptLine>());
        Note(invoiceLines.SelectMany(line => line.Allocations).Select(allocation => allocation.ReceiptLine));
        await book.Complete(receiptLines.Keys);
        foreach (var line in receiptLines.Keys)
        {
            line.ShareOut();
            Note(line.Allocations.Select(allocation => allocation.InvoiceLine));
        }
    }

    private async Task SettleInvoices()
    {
        await book.Complete(invoiceLines);
        foreach (var line in invoiceLines)
        {
            var (wasAsked, claim) = (line.AskedAt is not null, (line.Claim, line.ClaimAmount, line.ClaimTotal));
            line.Settle(book.Merchant.Currency, by.At);
            if (wasAsked && claim != (line.Claim, line.ClaimAmount, line.ClaimTotal))
            {
                book.Stock.Unsaved.Record(new AskedClaimChanged(line.Invoice.SupplierId));
            }

            Note(line.Allocations.Select(allocation => allocation.ReceiptLine));
        }
    }

    /// <returns>Those whose cost has changed.</returns>
    private async Task<List<ReceiptLine>> RepriceReceipts()
    {
        await book.Complete(receiptLines.Keys);
        List<ReceiptLine> changed = [];
        foreach (var (line, change) in receiptLines)
        {
            if (line.Reprice())
            {
                changed.Add(line);
            }

            Note(line.ReturnParts.Select(part => part.Return));
            book.Stock.Unsaved.Record(change with { Since = line.At < change.Since ? line.At : change.Since });
        }

        return changed;
    }

    /// <inheritdoc cref="RepriceReceipts"/>
    private async Task<List<GoodsReturn>> RepriceReturns()
    {
        await book.Complete(returns);
        List<GoodsReturn> changed = [];
        foreach (var sent in returns)
        {
            if (sent.Reprice())
            {
                changed.Add(sent);
            }
        }

        return changed;
    }

    private async Task Rebill(List<GoodsLine> lines)
    {
        var stock = await book.Stock.Find(lines.Select(line => line.IngredientId));
        foreach (var own in lines.GroupBy(line => line.IngredientId))
        {
            var prices = own.Select(line => (line.Sequence, line.At, new Billing(line.Billed)));
            await ledger.Apply(stock[own.Key], new LedgerChange { Rebilled = [.. prices] });
        }
    }

    private async Task NoteMovementIds()
    {
        if (posted.Count > 0 && await book.Stock.SaveMovements())
        {
            foreach (var (line, movement) in posted)
            {
                line.StandFor(movement);
            }
        }
    }
}

/// <summary>A receipt's line, an invoice's line or a return.</summary>
internal interface IPaperLine;
