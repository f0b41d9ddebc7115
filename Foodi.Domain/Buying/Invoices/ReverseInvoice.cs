using Foodi.Domain.Buying.Receipts;
using Foodi.Domain.Stock.Entries;

namespace Foodi.Domain.Buying.Invoices;

[StoredName("InvoiceReversal")]
internal sealed record InvoiceReversal(int InvoiceId);

/// <summary>
/// Strikes an invoice out, as if it had never been entered. Goods that came with it go too, and others wait again.
/// </summary>
internal sealed class ReverseInvoice(IDoor<IPaperBook> door) : IUseCase
{
    public async Task<Result<InvoiceSummary>> Run(Caller caller, InvoiceReversal reversal, string? key = null) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new WriteRequest(caller, reversal, key),
                (book, by) => Decide(book, reversal, by),
                invoice => invoice.Summary())
            : new Forbidden();

    public async Task<Result<LedgerEffect>> Preview(Caller caller, InvoiceReversal reversal) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.DryRun(caller, (book, by) => PackPricePolicy.Preview(book, Decide(book, reversal, by), by))
            : new Forbidden();

    private static async Task<Result<NamedInvoice>> Decide(IPaperBook book, InvoiceReversal reversal, Stamp by)
    {
        if (await book.FindInvoice(reversal.InvoiceId) is not { } invoice)
        {
            return new NotFound("invoice");
        }

        if (invoice.ReversedBy is { } earlier)
        {
            return new Conflict("already_reversed", $"{earlier} has already reversed this invoice.");
        }

        if (invoice.Lines.Any(line => line.IsCredited))
        {
            return InvoiceLine.Credited;
        }

        var goods = invoice.Lines
            .SelectMany(line => line.Allocations)
            .ToLookup(each => each.Kind, each => each.ReceiptLine);
        await book.Complete(goods.SelectMany(lines => lines));
        invoice.Reverse(by);
        await book.Drafts.Reopen(invoice);
        var changes = await ReverseReceipt.ChangesFor(book, goods[AllocationKind.CameWith]);
        if (await GoodsChange.ObjectionToAny(book, changes) is { } objection)
        {
            return objection;
        }

        return await PaperPosting.Run(book, by, async papers =>
        {
            papers.Note(invoice.Lines);
            foreach (var line in goods[AllocationKind.Waited].Where(line => IsOnOrderOnlyBy(invoice, line)))
            {
                papers.Note(line);
                line.TakeOffOrder();
            }

            foreach (var change in changes)
            {
                await change.Make(book, papers);
            }

            return await NamedInvoice.Of(book, invoice);
        });
    }

    private static bool IsOnOrderOnlyBy(Invoice reversed, ReceiptLine line) =>
        line is { PurchaseOrderId: { } orderId, Receipt.PurchaseOrderId: null }
        && reversed.PurchaseOrderId == orderId
        && !line.Allocations.Any(each => each.Amount > Quantity.Zero && each.InvoiceLine.PurchaseOrderId == orderId);
}
