using Foodi.Domain.Buying;
using Foodi.Domain.Drafts.Matching;
using Foodi.Domain.Merchants;

namespace Foodi.Domain.Drafts;

/// <summary>A draft comes with its original, and never with that one's bytes.</summary>
internal interface IDraftBook : IMerchantBook
{
    IBuyingBook Buying { get; }

    Task<InvoiceDraft?> Find(int id);

    /// <summary>The drafts of one original, oldest first.</summary>
    Task<List<InvoiceDraft>> WithHash(string hash);

    Task<InvoiceDraft?> OfInvoice(int invoiceId);

    Task<InvoiceDraft?> OfCreditNote(int creditNoteId);

    Task<int> CountWaiting();

    /// <summary>With its supplier and its matches.</summary>
    Task<DraftSummary> Summarise(InvoiceDraft draft);

    Task<List<SupplierMark>> MarksOf(int supplierId);

    Task<List<KnownLine>> KnownLinesOf(int supplierId);

    void Add(InvoiceDraft draft);

    void Add(OriginalPart part);

    void Add(SupplierMark mark);

    void Add(KnownLine line);

    void Remove(InvoiceDraft draft);

    /// <summary>With its files and pages.</summary>
    void Remove(Original original);

    void Remove(SupplierMark mark);

    void Remove(KnownLine line);
}

internal sealed record OriginalAddress(int Id, int MerchantId, string Hash);

/// <summary>What the reading job looks up outside any write.</summary>
internal interface IOriginalIndex
{
    /// <summary>Those that wait to be read, at any active merchant. Oldest first.</summary>
    Task<List<OriginalAddress>> Due(DateTimeOffset now);

    Task<List<byte[]>> FilesOf(OriginalAddress address);
}
