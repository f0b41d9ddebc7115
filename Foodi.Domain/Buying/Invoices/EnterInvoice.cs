using Foodi.Domain.Buying.Receipts;
using Foodi.Domain.Stock.Ledgers;

namespace Foodi.Domain.Buying.Invoices;

/// <summary>Puts an invoice into the books, whole and once, with a receipt for any goods that came with it.</summary>
internal sealed class EnterInvoice(IDoor<IPaperBook> door) : IUseCase
{
    public async Task<Result<InvoiceSummary>> Run(Caller caller, InvoiceFields fields, string? key = null) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new WriteRequest(caller, fields, key),
                (book, by) => Decide(book, fields, by),
                invoice => invoice.Summary())
            : new Forbidden();

    private static async Task<Result<NamedInvoice>> Decide(IPaperBook book, InvoiceFields fields, Stamp by)
    {
        var errors = new FieldErrors();
        if (await new InvoiceReader(book, errors, by.At).Read(fields) is not { } read || errors.Any)
        {
            return errors.Refuse();
        }

        var matches = InvoiceMatcher.Match(read, by.At);
        foreach (var line in matches.Where(match => match.NewGoods > Quantity.Zero).Select(match => match.Line))
        {
            if (line.Ingredient.ObjectionToStock is { } objection)
            {
                errors.Add($"lines[{line.Position}].inventory_item_id", objection.Message);
            }
        }

        var refusal = errors.Refusal
            ?? await book.Drafts.ObjectionTo(fields.DraftId, fields.Lines!.Select(line => line!.DraftLine))
            ?? await DuplicateInvoice.Of(read, matches, book, by)
            ?? ObjectionToReceipts(read, book)
            ?? await UnclearGoods.Among(matches, book);
        if (refusal is not null)
        {
            return refusal;
        }

        var invoice = new Invoice(read.Heading, [.. (await InvoiceRises.Of(read, matches, book, by.At)).Values], by);
        return await PaperPosting.Run(book, by, async papers =>
        {
            foreach (var match in matches)
            {
                AddLine(invoice, read, match);
            }

            await ReceiveNewGoods(book, papers, read.Heading, invoice, matches, by);
            papers.Note(invoice.Lines);
            book.Add(invoice);
            await book.Drafts.Enter(fields.DraftId, invoice, read.Lines.Select(line =>
                new DraftedLine(fields.Lines![line.Position]!.DraftLine, line.Ingredient.Id, line.Amount)));
            return await NamedInvoice.Of(book, invoice);
        });
    }

    private static Conflict? ObjectionToReceipts(ReadInvoice invoice, IPaperBook book) =>
        invoice.Receipts.Find(receipt => !receipt.Lines.Any(line => line.IsOpen)) is { } done
            ? new Conflict(
                "already_invoiced",
                $"Nothing of the receipt of {book.Merchant.Calendar.DayOf(done.HappenedAt):d MMMM} is waiting any more. "
                    + "Someone may have invoiced or reversed it. Nothing of yours was saved.",
                "receipt_ids")
            : null;

    private static void AddLine(Invoice invoice, ReadInvoice read, LineMatch match)
    {
        var line = invoice.Add(read.Billed(match));
        foreach (var (goods, amount) in match.Taken)
        {
            line.Allocate(goods, amount, AllocationKind.Waited);
            if (read.Heading.Order is { } order && order.LineFor(match.Line.Ingredient)?.Outstanding > Quantity.Zero)
            {
                goods.CountOn(order.Id);
            }
        }
    }

    private static async Task ReceiveNewGoods(
        IPaperBook book,
        PaperPosting papers,
        InvoiceHeading heading,
        Invoice invoice,
        List<LineMatch> matches,
        Stamp by)
    {
        List<(LineMatch Match, InvoiceLine Line)> lines =
            [.. matches.Zip(invoice.Lines).Where(each => each.First.NewGoods > Quantity.Zero)];
        if (lines is [])
        {
            return;
        }

        var receipt = new ReceiptHeading(heading.Supplier.Id, heading.Order, heading.HappenedAt)
        {
            Invoice = invoice,
            Source = $"Invoice {heading.Number}, {heading.Supplier.Name}",
        };
        var arrivals = lines.ConvertAll(each => ArrivalOf(each.Match.Line, each.Match.NewGoods));
        var received = await GoodsIn.Post(book, papers, receipt, arrivals, by);
        foreach (var (goods, (_, line)) in received.Receipt.Lines.Zip(lines))
        {
            line.Allocate(goods, goods.Amount, AllocationKind.CameWith);
            goods.CountOn(line.PurchaseOrderId);
        }
    }

    private static Arrival ArrivalOf(ReadLine line, Quantity amount)
    {
        var fact = new Received(amount, amount.ShareOf(line.Total, line.Amount));
        var typed = amount == line.Amount ? line.Typed : null;
        return new Arrival(line.Ingredient, fact, typed, line.Pack) { OfferId = line.Offer?.Id };
    }
}
