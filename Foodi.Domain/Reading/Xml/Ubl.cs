using System.Xml.Linq;

namespace Foodi.Domain.Reading.Xml;

/// <summary>The paths of OASIS UBL 2.1, which Peppol uses.</summary>
internal static class Ubl
{
    public static ReadPaper Read(XElement root)
    {
        var (seller, totals) = (root.One("AccountingSupplierParty/Party"), root.One("LegalMonetaryTotal"));
        var currency = root.Text("DocumentCurrencyCode");
        return new ReadPaper(
            root.Name == "CreditNote" ? PaperKind.CreditNote : EInvoice.KindOf(root.Text("InvoiceTypeCode")),
            [.. root.All("InvoiceLine").Concat(root.All("CreditNoteLine")).Select(Line)],
            [.. root.All("AllowanceCharge").Select(Charge)])
        {
            SupplierName = seller.Text("PartyName/Name", "PartyLegalEntity/RegistrationName"),
            TaxNumbers = EInvoice.TaxNumbers(seller.All("PartyTaxScheme")
                .OrderBy(scheme => scheme.Text("TaxScheme/ID") != "VAT")
                .Elements("CompanyID")
                .Concat(seller.All("PartyLegalEntity/CompanyID"))),
            Number = root.Text("ID"),
            Date = root.Day("IssueDate"),
            DueOn = root.Day("DueDate", "PaymentMeans/PaymentDueDate", "PaymentTerms/PaymentDueDate"),
            Currency = Currency.Find(currency ?? "")?.Code,
            NetTotal = totals.Number("TaxExclusiveAmount"),
            TaxTotal = EInvoice.TaxIn(currency, root.All("TaxTotal/TaxAmount")),
            Total = totals.Number("TaxInclusiveAmount")
                ?? totals.Number("PayableAmount") + (totals.Number("PrepaidAmount") ?? 0),
        }.RoundedBy(totals.Number("PayableRoundingAmount"));
    }

    private static PaperLine Line(XElement line) => EInvoice.Line(
        line.Text("Item/Name", "Item/Description"),
        line.Text("Item/SellersItemIdentification/ID", "Item/StandardItemIdentification/ID"),
        line.One("InvoicedQuantity") ?? line.One("CreditedQuantity"),
        line.Number("Price/PriceAmount"),
        line.Number("Price/BaseQuantity"),
        line.Number("LineExtensionAmount") ?? 0);

    private static PaperCharge Charge(XElement charge) =>
        EInvoice.Charge(charge.Text("ChargeIndicator"), charge.Text("AllowanceChargeReason"), charge.Number("Amount"));
}
