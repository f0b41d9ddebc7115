using Foodi.Domain.Buying;
using Foodi.Domain.Drafts.Matching;
using Foodi.Domain.Reading;

namespace Foodi.Domain.Drafts;

internal sealed record DraftSummary(
    int Id,
    DraftStatus Status,
    string? Problem,
    ReadPaper? Paper,
    string? FileName,
    int FileCount,
    IReadOnlyList<PageSize> Pages,
    string? Sender,
    string AddedBy,
    DateTimeOffset AddedAt,
    int? InvoiceId,
    int? CreditNoteId,
    decimal? Rate = null)
{
    /// <summary>Whose it was entered as, or is found to be.</summary>
    public SupplierSummary? Supplier { get; init; }

    /// <summary>One for each of the paper's lines, or none if they were not asked for.</summary>
    public IReadOnlyList<MatchedLine> Matches { get; init; } = [];

    public static DraftSummary Of(InvoiceDraft draft) => new(
        draft.Id,
        draft.Status,
        draft.Problem,
        draft.Paper,
        draft.Original.Name,
        draft.Original.FileCount,
        draft.Original.Pages,
        draft.Original.Sender,
        draft.Original.AddedBy,
        draft.Original.AddedAt,
        draft.InvoiceId,
        draft.CreditNoteId,
        draft.Rate);
}
