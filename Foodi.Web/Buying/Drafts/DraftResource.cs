using Foodi.Domain.Drafts;
using Foodi.Domain.Drafts.Matching;
using Foodi.Domain.Reading;

namespace Foodi.Web.Buying.Drafts;

/// <summary>Its figures are as the document gives them.</summary>
internal sealed class DraftResource(DraftSummary draft)
{
    public int Id => draft.Id;

    public DraftStatus Status => draft.Status;

    /// <summary>Why it is unreadable.</summary>
    public string? Problem => draft.Problem;

    public PaperKind? Kind => draft.Paper?.Kind;

    /// <summary>As printed.</summary>
    public string? SupplierName => draft.Paper?.SupplierName;

    public int? SupplierId => draft.Supplier?.Id;

    public string? Number => draft.Paper?.Number;

    public DateOnly? Date => draft.Paper?.Date;

    public DateOnly? DueOn => draft.Paper?.DueOn;

    public string? Currency => draft.Paper?.Currency;

    public decimal? NetTotal => draft.Paper?.NetTotal;

    public decimal? TaxTotal => draft.Paper?.TaxTotal;

    /// <summary>With tax.</summary>
    public decimal? Total => draft.Paper?.Total;

    /// <summary>Whether its lines, charges and tax come to its printed total.</summary>
    public bool AddsUp => draft.Paper?.AddsUp() == true;

    /// <summary>By how much the printed total is above them.</summary>
    public decimal? Difference => draft.Paper?.Difference();

    public bool LinesIncludeTax => draft.Paper?.LinesIncludeTax == true;

    public IReadOnlyList<DraftLineResource> Lines =>
        [.. (draft.Paper?.Lines ?? []).Zip(draft.Matches, (line, match) => new DraftLineResource(line, match))];

    /// <summary>What stands below the lines and is no tax, such as carriage. A discount is negative.</summary>
    public IReadOnlyList<PaperCharge> Charges => draft.Paper?.Charges ?? [];

    /// <summary>How many files its original has, which is one unless it was photographed page by page.</summary>
    public int Files => draft.FileCount;

    public int? InvoiceId => draft.Status == DraftStatus.Entered ? draft.InvoiceId : null;

    public int? CreditNoteId => draft.Status == DraftStatus.Entered ? draft.CreditNoteId : null;

    public DateTime AddedAt => draft.AddedAt.UtcDateTime;

    public static DraftResource Of(DraftSummary draft) => new(draft);
}

internal sealed class DraftLineResource(PaperLine line, MatchedLine match)
{
    public string Description => line.Description;

    public string? Code => line.Code;

    public decimal? Quantity => line.Quantity;

    public string? Unit => line.Unit;

    /// <summary>As printed in a column of its own.</summary>
    public string? Pack => line.Pack;

    /// <summary>Of all of it, where it is priced by weight and counted otherwise.</summary>
    public decimal? Weight => line.Weight;

    public string? WeightUnit => line.WeightUnit;

    public decimal? UnitPrice => line.UnitPrice;

    public decimal Total => line.Total;

    /// <summary>Set for a remembered match or a supplier item's code, and never for a suggestion.</summary>
    public int? InventoryItemId => match.IngredientId;
}
