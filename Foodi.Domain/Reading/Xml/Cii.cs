using System.Xml.Linq;

namespace Foodi.Domain.Reading.Xml;

/// <summary>The paths of UN/CEFACT's Cross Industry Invoice, which ZUGFeRD 2 and Factur-X use.</summary>
internal static class Cii
{
    private const string LineTotal =
        "SpecifiedLineTradeSettlement/SpecifiedTradeSettlementLineMonetarySummation/LineTotalAmount";

    public static ReadPaper Read(XElement root)
    {
        var trade = root.One("SupplyChainTradeTransaction");
        var seller = trade.One("ApplicableHeaderTradeAgreement/SellerTradeParty");
        var settlement = trade.One("ApplicableHeaderTradeSettlement");
        var totals = settlement.One("SpecifiedTradeSettlementHeaderMonetarySummation");
        var currency = settlement.Text("InvoiceCurrencyCode");
        return new ReadPaper(
            EInvoice.KindOf(root.Text("ExchangedDocument/TypeCode")),
            [.. trade.All("IncludedSupplyChainTradeLineItem").Where(IsBilled).Select(Line)],
            [
                .. settlement.All("SpecifiedTradeAllowanceCharge").Select(Charge),
                .. settlement.All("SpecifiedLogisticsServiceCharge").Select(Carriage),
            ])
        {
            SupplierName = seller.Text("Name", "SpecifiedLegalOrganization/TradingBusinessName"),
            TaxNumbers = EInvoice.TaxNumbers(seller.All("SpecifiedTaxRegistration/ID")
                .OrderBy(number => (string?)number.Attribute("schemeID") != "VA")
                .Concat(seller.All("SpecifiedLegalOrganization/ID"))),
            Number = root.Text("ExchangedDocument/ID"),
            Date = root.Day("ExchangedDocument/IssueDateTime/DateTimeString"),
            DueOn = settlement.Day("SpecifiedTradePaymentTerms/DueDateDateTime/DateTimeString"),
            Currency = Currency.Find(currency ?? "")?.Code,
            NetTotal = totals.Number("TaxBasisTotalAmount"),
            TaxTotal = EInvoice.TaxIn(currency, totals.All("TaxTotalAmount")),
            Total = totals.Number("GrandTotalAmount"),
        }.RoundedBy(totals.Number("RoundingAmount"));
    }

    // The extended profile also has lines of text, and lines that sum up a group of others.
    private static bool IsBilled(XElement line) => line.Number(LineTotal) is not null
        && line.Text("AssociatedDocumentLineDocument/LineStatusReasonCode") is not ("GROUP" or "INFORMATION");

    private static PaperLine Line(XElement line) => EInvoice.Line(
        line.Text("SpecifiedTradeProduct/Name", "SpecifiedTradeProduct/Description"),
        line.Text("SpecifiedTradeProduct/SellerAssignedID", "SpecifiedTradeProduct/GlobalID"),
        line.One("SpecifiedLineTradeDelivery/BilledQuantity"),
        line.Number("SpecifiedLineTradeAgreement/NetPriceProductTradePrice/ChargeAmount"),
        line.Number("SpecifiedLineTradeAgreement/NetPriceProductTradePrice/BasisQuantity"),
        line.Number(LineTotal)!.Value);

    private static PaperCharge Charge(XElement charge) =>
        EInvoice.Charge(charge.Text("ChargeIndicator/Indicator"), charge.Text("Reason"), charge.Number("ActualAmount"));

    private static PaperCharge Carriage(XElement charge) =>
        new(charge.Text("Description") ?? "Carriage", charge.Number("AppliedAmount") ?? 0);
}
