using Foodi.Domain.Buying.Credits;
using Foodi.Domain.Buying.Invoices;
using Foodi.Domain.Reading;

namespace Foodi.Domain.Drafts;

internal enum DraftStatus
{
    Reading,
    Ready,
    Unreadable,
    Entered,
}

/// <summary>One document as it was read from a file. It is in no books until someone enters it.</summary>
internal sealed class InvoiceDraft
{
    public const int MaxWaiting = 200;

    public InvoiceDraft(Original original) => (Original, MerchantId) = (original, original.MerchantId);

    private InvoiceDraft()
    {
    }

    public int Id { get; private set; }

    public int MerchantId { get; private set; }

    public int OriginalId { get; private set; }

    public Original Original { get; private set; } = null!;

    public DraftStatus Status { get; private set; }

    /// <summary>Why nothing could be read.</summary>
    public string? Problem { get; private set; }

    public ReadPaper? Paper { get; private set; }

    /// <summary>What one of its currency is in the restaurant's. Null until someone has said.</summary>
    public decimal? Rate { get; private set; }

    /// <summary>Its file's name and its heading, as a search looks for them.</summary>
    public string Words { get; private set; } = "";

    /// <summary>Whose it was entered as. Null while it waits.</summary>
    public int? SupplierId { get; private set; }

    /// <summary>What it was last entered as, also after that has been reversed.</summary>
    public int? InvoiceId { get; private set; }

    public Invoice? Invoice { get; private set; }

    /// <inheritdoc cref="InvoiceId"/>
    public int? CreditNoteId { get; private set; }

    public CreditNote? CreditNote { get; private set; }

    public Conflict? ObjectionToEntering => Status switch
    {
        DraftStatus.Reading => new("still_reading", "This draft is still being read. Try again in a moment."),
        DraftStatus.Entered => new("already_entered", "This draft has been entered already. Nothing of yours was saved."),
        _ => null,
    };

    public void Take(ReadPaper paper) =>
        (Status, Paper, Words) =
            (DraftStatus.Ready, paper, SearchWords.Of(paper.Number, paper.SupplierName, Original.Name));

    public void GiveUp(string problem) =>
        (Status, Problem, Words) =
            (DraftStatus.Unreadable, Names.Storable(problem, FieldErrors.NoteLength), SearchWords.Of(Original.Name));

    public void SetRate(decimal rate) => Rate = rate;

    public void EnterAs(Invoice invoice) =>
        (Status, SupplierId, Invoice, CreditNoteId) = (DraftStatus.Entered, invoice.SupplierId, invoice, null);

    public void EnterAs(CreditNote note) =>
        (Status, SupplierId, CreditNote, InvoiceId) = (DraftStatus.Entered, note.SupplierId, note, null);

    public void Reopen() => (Status, SupplierId) = (Paper is null ? DraftStatus.Unreadable : DraftStatus.Ready, null);
}
