namespace Foodi.Domain.Buying;

/// <summary>
/// An invoice can get into the books by itself, or as the number on a receipt. Neither way takes it twice.
/// </summary>
internal static class DuplicateInvoice
{
    /// <returns>Null if the supplier has no invoice with that number.</returns>
    public static async Task<Conflict?> Of(Supplier supplier, string number, string field, IBuyingBook book) =>
        await book.FindInvoice(supplier.Id, Invoice.KeyOf(number)) is { } first
            ? Invoice.Duplicate(supplier, first.Number, $"{first.EnteredBy} entered it", field)
            : null;

    /// <returns>Null if it is new, or takes the place of the receipts that had its number.</returns>
    public static async Task<Conflict?> Of(ReadInvoice invoice, IBuyingBook book)
    {
        var (supplier, number, key) =
            (invoice.Heading.Supplier, invoice.Heading.Number, Invoice.KeyOf(invoice.Heading.Number));
        var orderIds = invoice.Deliveries
            .SelectMany(deliveries => deliveries)
            .Except(invoice.Lines.Where(line => line.ReplacesEarlier).SelectMany(line => line.Earlier))
            .Where(receipt => receipt.Reason is { } written && Invoice.KeyOf(written) == key)
            .Select(receipt => receipt.PurchaseOrderId);
        foreach (var orderId in orderIds.OfType<int>().Distinct())
        {
            if (await book.Find(orderId) is { } order && order.SupplierId == supplier.Id)
            {
                return Invoice.Duplicate(
                    supplier,
                    number,
                    $"it was received on purchase order {order.Number}",
                    "number");
            }
        }

        return await Of(supplier, number, "number", book);
    }
}
