namespace Foodi.Domain.Buying.Invoices;

/// <param name="Unit">The ingredient's own, if left out; or "pack" or "single", of this supplier's offer.</param>
/// <param name="Total">What the line costs in all, before tax.</param>
/// <param name="OfferId">Which of the supplier's offers it is. The preferred or cheapest, if left out.</param>
/// <param name="AlreadyReceived">
/// True if it bills what waits from this supplier, or from none. False if the goods came with the invoice.
/// </param>
/// <param name="Surplus">
/// For what it bills beyond its receipts: "received" if that came with the invoice, or "not_received" to claim it.
/// </param>
/// <param name="SurplusQuantity">
/// The surplus that this answer is for, in the ingredient's own unit. If it is another, the question is asked again.
/// </param>
/// <param name="DraftLine">The draft's line that it came from, counted from 0. The match is remembered.</param>
internal sealed record InvoiceLineFields(
    int? InventoryItemId,
    decimal? Quantity,
    decimal? Total,
    string? Unit = null,
    int? OfferId = null,
    bool? AlreadyReceived = null,
    string? Surplus = null,
    decimal? SurplusQuantity = null,
    int? DraftLine = null);

/// <param name="HappenedAt">Its date, and when any goods came with it. ISO 8601; now, if left out.</param>
/// <param name="OtherCosts">
/// What the paper has that is neither stock nor tax, such as carriage; negative for a discount.
/// </param>
/// <param name="ReceiptIds">The receipts whose goods it bills.</param>
/// <param name="DueOn">The day by which it is to be paid, such as 2027-01-31.</param>
/// <param name="DraftId">The draft that it was read from, whose original is kept with it.</param>
[StoredName("InvoiceFields")]
internal sealed record InvoiceFields(
    int? SupplierId,
    string? Number,
    IReadOnlyList<InvoiceLineFields?>? Lines,
    string? HappenedAt = null,
    int? PurchaseOrderId = null,
    decimal? OtherCosts = null,
    IReadOnlyList<int>? ReceiptIds = null,
    decimal? TaxTotal = null,
    string? DueOn = null,
    int? DraftId = null);

internal enum Surplus
{
    Received,
    NotReceived,
}
