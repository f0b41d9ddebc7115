namespace Foodi.Domain.Buying.Credits;

/// <param name="Total">What is credited in all, before tax. It is positive.</param>
/// <param name="Quantity">
/// Of goods that did not come or went back. If left out, the line lowers the invoice's price.
/// </param>
/// <param name="Unit">The ingredient's own, if left out; or "pack" or "single", of this supplier's offer.</param>
/// <param name="ClaimId">The invoice's line that it is for, whose id is that of its claim.</param>
/// <param name="ReturnMovementId">The return that it pays for.</param>
/// <param name="DraftLine">The draft's line that it came from, counted from 0. The match is remembered.</param>
internal sealed record CreditLineFields(
    int? InventoryItemId,
    decimal? Total,
    decimal? Quantity = null,
    string? Unit = null,
    long? ClaimId = null,
    long? ReturnMovementId = null,
    int? DraftLine = null);

/// <param name="HappenedAt">Its date. ISO 8601; now, if left out.</param>
/// <param name="InvoiceId">The invoice that it is for.</param>
/// <param name="DraftId">The draft that it was read from, whose original is kept with it.</param>
/// <param name="OtherCosts">What is refunded that is no stock, such as deposits. A fee that is kept back is negative.</param>
[StoredName("CreditNote")]
internal sealed record CreditNoteFields(
    int? SupplierId,
    string? Number,
    IReadOnlyList<CreditLineFields?>? Lines,
    string? HappenedAt = null,
    int? InvoiceId = null,
    decimal? TaxTotal = null,
    int? DraftId = null,
    decimal? OtherCosts = null);
