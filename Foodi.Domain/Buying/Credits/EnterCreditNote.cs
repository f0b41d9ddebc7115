namespace Foodi.Domain.Buying.Credits;

/// <summary>Puts a supplier's credit note into the books, whole and once. It changes no amount in stock.</summary>
internal sealed class EnterCreditNote(IDoor<IPaperBook> door) : IUseCase
{
    public async Task<Result<CreditNoteSummary>> Run(Caller caller, CreditNoteFields fields, string? key = null) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new WriteRequest(caller, fields, key),
                (book, by) => Decide(book, fields, by),
                note => note.Summary())
            : new Forbidden();

    private static async Task<Result<NamedCreditNote>> Decide(IPaperBook book, CreditNoteFields fields, Stamp by)
    {
        var errors = new FieldErrors();
        var supplier = await book.Buying.ReadSupplier(errors, fields.SupplierId);
        var number = errors.Text("number", fields.Number, PaperNumbers.Length);
        var at = errors.PastTime("happened_at", fields.HappenedAt, by.At);
        var tax = errors.Price("tax_total", fields.TaxTotal ?? 0, book.Merchant.Currency);
        var otherCosts = errors.SignedPrice("other_costs", fields.OtherCosts ?? 0, book.Merchant.Currency);
        var invoice = fields.InvoiceId is { } invoiceId ? await book.FindInvoice(invoiceId) : null;
        if (fields.InvoiceId is not null && (invoice is not { ReversedAt: null } || invoice.SupplierId != supplier?.Id))
        {
            errors.Add("invoice_id", "Choose one of this supplier's invoices that has not been reversed.");
        }

        var given = fields.Lines ?? [];
        if (given.Count > CreditNote.MaxLines || (given is [] && otherCosts <= 0))
        {
            errors.Add("lines", $"A credit note has between 1 and {CreditNote.MaxLines} lines, or refunds other costs.");
        }

        if (supplier is null || errors.Any)
        {
            return errors.Refuse();
        }

        if (await book.Drafts.ObjectionTo(fields.DraftId, given.Select(line => line?.DraftLine)) is { } objection)
        {
            return objection;
        }

        var note = new CreditNote(supplier, number, at, invoice?.Id, tax, by) { OtherCosts = otherCosts };
        if ((await book.CreditNotesNumbered(supplier.Id, note.NumberKey!))
            .Find(other => PaperNumbers.AreSame(other.HappenedAt, note.HappenedAt)) is { } first)
        {
            return new Conflict(
                "duplicate_credit_note",
                $"Credit note {first.Number} from {supplier.Name} is in the books already: "
                    + $"{first.EnteredBy} entered it.",
                "number");
        }

        var reader = new CreditLineReader(book, note, invoice, await book.OpenClaims(supplier.Id));
        await AddLines(errors, book, reader, given);
        if (!errors.Any && note.Credits.Sum(credit => credit.Total) + otherCosts < 0)
        {
            errors.Add("other_costs", "This keeps back more than the lines credit.");
        }

        if (errors.Refusal is { } refusal)
        {
            return refusal;
        }

        book.Add(note);
        await book.Drafts.Enter(fields.DraftId, note, given.Select(line =>
            new DraftedLine(line!.DraftLine, line.InventoryItemId!.Value, Amount: null)));
        return await PaperPosting.Follow(book, by, note.LinesCredited(), await NamedCreditNote.Of(book, note));
    }

    private static async Task AddLines(
        FieldErrors errors,
        IPaperBook book,
        CreditLineReader reader,
        IReadOnlyList<CreditLineFields?> given)
    {
        var stock = await book.Stock.Find(given.Select(line => line?.InventoryItemId).OfType<int>());
        var offers = await OfferList.Open(book.Buying, stock.Values);
        foreach (var (i, line) in given.Index())
        {
            var faults = new FieldErrors();
            if (line?.InventoryItemId is { } id && offers.TryGetValue(id, out var ofIngredient))
            {
                await reader.Add(faults, i, line, ofIngredient);
            }
            else
            {
                faults.Add("inventory_item_id", "Choose one of this restaurant's ingredients.");
            }

            errors.Include($"lines[{i}]", faults);
        }
    }
}
