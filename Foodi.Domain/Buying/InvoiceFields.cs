namespace Foodi.Domain.Buying;

/// <param name="Unit">The ingredient's own, if left out; or "pack" or "single", of this supplier's offer.</param>
/// <param name="Total">What the line costs in all.</param>
/// <param name="OfferId">Which of the supplier's offers it is. The preferred or cheapest, if left out.</param>
/// <param name="AlreadyReceived">
/// True if these goods were entered when they came, so that the line takes the place of that entry. If left out, that
/// is so when the line is for more than the purchase order still has to come.
/// </param>
internal sealed record InvoiceLineFields(
    int? InventoryItemId,
    decimal? Quantity,
    decimal? Total,
    string? Unit = null,
    int? OfferId = null,
    bool? AlreadyReceived = null);

/// <param name="HappenedAt">When the goods came. ISO 8601; now, if left out.</param>
/// <param name="OtherCosts">
/// What the paper has that is no stock, such as tax or carriage; negative for a discount.
/// </param>
[StoredName("InvoiceFields")]
internal sealed record InvoiceFields(
    int? SupplierId,
    string? Number,
    IReadOnlyList<InvoiceLineFields?>? Lines,
    string? HappenedAt = null,
    int? PurchaseOrderId = null,
    decimal? OtherCosts = null);
