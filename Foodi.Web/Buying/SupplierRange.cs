using Foodi.Domain.Buying;

namespace Foodi.Web.Buying;

/// <summary>What is known of one supplier when their invoice is typed.</summary>
/// <param name="Orders">Those that may be waiting for an invoice.</param>
/// <param name="Usual">The lines of their last invoices.</param>
internal sealed record SupplierRange(
    List<OfferSummary> Offers,
    List<PurchaseOrderSummary> Orders,
    List<InvoiceLineSummary> Usual)
{
    public static SupplierRange None { get; } = new([], [], []);
}
