using Foodi.Domain.Reading;

namespace Foodi.Tests.Reading.Files;

public sealed class EInvoiceTests
{
    private const string Ubl = """
        <?xml version="1.0" encoding="UTF-8"?>
        <Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2"
                 xmlns:a="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2"
                 xmlns:b="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
          <b:ID>70412</b:ID>
          <b:IssueDate>2026-03-14+01:00</b:IssueDate>
          <b:DueDate>2026-04-13</b:DueDate>
          <b:InvoiceTypeCode>380</b:InvoiceTypeCode>
          <b:DocumentCurrencyCode>EUR</b:DocumentCurrencyCode>
          <a:AccountingSupplierParty><a:Party>
            <a:PartyTaxScheme><b:CompanyID>12/345</b:CompanyID><a:TaxScheme><b:ID>FC</b:ID></a:TaxScheme></a:PartyTaxScheme>
            <a:PartyTaxScheme><b:CompanyID>DE811</b:CompanyID><a:TaxScheme><b:ID>VAT</b:ID></a:TaxScheme></a:PartyTaxScheme>
            <a:PartyLegalEntity><b:RegistrationName>Harbour Foods</b:RegistrationName></a:PartyLegalEntity>
          </a:Party></a:AccountingSupplierParty>
          <a:AccountingCustomerParty><a:Party>
            <a:PartyTaxScheme><b:CompanyID>DE999</b:CompanyID></a:PartyTaxScheme>
          </a:Party></a:AccountingCustomerParty>
          <a:AllowanceCharge>
            <b:ChargeIndicator>true</b:ChargeIndicator><b:AllowanceChargeReason>Carriage</b:AllowanceChargeReason>
            <b:Amount>16.50</b:Amount>
          </a:AllowanceCharge>
          <a:AllowanceCharge><b:ChargeIndicator>false</b:ChargeIndicator><b:Amount>2.00</b:Amount></a:AllowanceCharge>
          <a:TaxTotal><b:TaxAmount currencyID="SEK">130.00</b:TaxAmount></a:TaxTotal>
          <a:TaxTotal><b:TaxAmount currencyID="EUR">11.35</b:TaxAmount></a:TaxTotal>
          <a:LegalMonetaryTotal>
            <b:TaxExclusiveAmount>113.50</b:TaxExclusiveAmount><b:TaxInclusiveAmount>124.85</b:TaxInclusiveAmount>
            <b:PrepaidAmount>25.00</b:PrepaidAmount><b:PayableRoundingAmount>0.15</b:PayableRoundingAmount>
            <b:PayableAmount>100.00</b:PayableAmount>
          </a:LegalMonetaryTotal>
          <a:InvoiceLine>
            <b:InvoicedQuantity unitCode="KGM">20</b:InvoicedQuantity><b:LineExtensionAmount>62.80</b:LineExtensionAmount>
            <a:Item>
              <b:Name>Garden
                peas</b:Name>
              <a:SellersItemIdentification><b:ID>4410</b:ID></a:SellersItemIdentification>
            </a:Item>
            <a:Price><b:PriceAmount>31.40</b:PriceAmount><b:BaseQuantity>10</b:BaseQuantity></a:Price>
          </a:InvoiceLine>
          <a:InvoiceLine>
            <b:InvoicedQuantity unitCode="XCT">4</b:InvoicedQuantity><b:LineExtensionAmount>36.20</b:LineExtensionAmount>
            <a:AllowanceCharge><b:ChargeIndicator>false</b:ChargeIndicator><b:Amount>3.80</b:Amount></a:AllowanceCharge>
            <a:Item><b:Name><![CDATA[Pear & nectar]]></b:Name></a:Item>
            <a:Price><b:PriceAmount>10</b:PriceAmount></a:Price>
          </a:InvoiceLine>
        </Invoice>
        """;

    private const string CiiLines = """
        <IncludedSupplyChainTradeLineItem>
          <SpecifiedTradeProduct><SellerAssignedID>4410</SellerAssignedID><Name>Garden peas</Name></SpecifiedTradeProduct>
          <SpecifiedLineTradeAgreement>
            <GrossPriceProductTradePrice><ChargeAmount>40</ChargeAmount></GrossPriceProductTradePrice>
            <NetPriceProductTradePrice>
              <ChargeAmount>31.40</ChargeAmount><BasisQuantity>10</BasisQuantity></NetPriceProductTradePrice>
          </SpecifiedLineTradeAgreement>
          <SpecifiedLineTradeDelivery><BilledQuantity unitCode="KGM">20</BilledQuantity></SpecifiedLineTradeDelivery>
          <SpecifiedLineTradeSettlement><SpecifiedTradeSettlementLineMonetarySummation>
            <LineTotalAmount>62.80</LineTotalAmount>
          </SpecifiedTradeSettlementLineMonetarySummation></SpecifiedLineTradeSettlement>
        </IncludedSupplyChainTradeLineItem>
        <IncludedSupplyChainTradeLineItem>
          <SpecifiedTradeProduct><Name>Pear &amp; nectar</Name></SpecifiedTradeProduct>
          <SpecifiedLineTradeAgreement>
            <NetPriceProductTradePrice><ChargeAmount>10</ChargeAmount></NetPriceProductTradePrice>
          </SpecifiedLineTradeAgreement>
          <SpecifiedLineTradeDelivery><BilledQuantity unitCode="XCT">4</BilledQuantity></SpecifiedLineTradeDelivery>
          <SpecifiedLineTradeSettlement><SpecifiedTradeSettlementLineMonetarySummation>
            <LineTotalAmount>36.20</LineTotalAmount>
          </SpecifiedTradeSettlementLineMonetarySummation></SpecifiedLineTradeSettlement>
        </IncludedSupplyChainTradeLineItem>
        <IncludedSupplyChainTradeLineItem>
          <AssociatedDocumentLineDocument><LineStatusReasonCode>GROUP</LineStatusReasonCode></AssociatedDocumentLineDocument>
          <SpecifiedLineTradeSettlement><SpecifiedTradeSettlementLineMonetarySummation>
            <LineTotalAmount>99.00</LineTotalAmount>
          </SpecifiedTradeSettlementLineMonetarySummation></SpecifiedLineTradeSettlement>
        </IncludedSupplyChainTradeLineItem>
        """;

    private const string CiiCharges = """
        <SpecifiedLogisticsServiceCharge>
          <Description>Carriage</Description><AppliedAmount>16.50</AppliedAmount>
        </SpecifiedLogisticsServiceCharge>
        <SpecifiedTradeAllowanceCharge>
          <ChargeIndicator><Indicator>false</Indicator></ChargeIndicator><ActualAmount>2.00</ActualAmount>
        </SpecifiedTradeAllowanceCharge>
        """;

    public static TheoryData<string> Syntaxes => ["ubl", "enveloped", "cii"];

    [Theory, MemberData(nameof(Syntaxes))]
    public async Task Either_syntax_gives_the_same_paper(string syntax)
    {
        var paper = await Reader.Read(syntax switch
        {
            "ubl" => "\n" + Ubl,
            "cii" => Cii(CiiLines, CiiCharges, rounding: "0.15"),
            _ => $"<StandardBusinessDocument><Header/>{Ubl[Ubl.IndexOf('\n')..]}</StandardBusinessDocument>",
        }).Paper();

        Assert.Equal(
            [new("Garden peas", "4410", 20, "kg", 3.14m, 62.80m), new("Pear & nectar", null, 4, "carton", 10, 36.20m)],
            paper.Lines);
        Assert.Equal(
            [new("Carriage", 16.50m), new("Discount", -2), new("Rounding", 0.15m)],
            paper.Charges.OrderBy(charge => charge.Description));
        Assert.Equal((PaperKind.Invoice, "Harbour Foods", "70412"), (paper.Kind, paper.SupplierName, paper.Number));
        Assert.Equal(["DE811", "12/345"], paper.TaxNumbers);
        Assert.Equal((new DateOnly(2026, 3, 14), new DateOnly(2026, 4, 13)), (paper.Date, paper.DueOn));
        Assert.Equal(("EUR", 113.50m, 11.35m, 125m), (paper.Currency, paper.NetTotal, paper.TaxTotal, paper.Total));
        Assert.True(paper.AddsUp());
    }

    [Theory]
    [InlineData("381", "124.85", true)]
    [InlineData("389", "124.85", false)]
    [InlineData("384", "124.85", false)]
    [InlineData("384", "-124.85", true)]
    [InlineData("380", "-124.85", true)]
    public async Task The_type_code_and_the_sign_make_a_credit_note(string code, string total, bool isCredit) => Assert.Equal(
        isCredit ? PaperKind.CreditNote : PaperKind.Invoice,
        (await Reader.Read(Ubl.Replace(">380<", $">{code}<").Replace("124.85", total)).Paper()).Kind);

    [Fact]
    public async Task A_ubl_credit_note_has_names_of_its_own()
    {
        var paper = await Reader.Read(Ubl.Replace("Invoiced", "Credited").Replace("Invoice", "CreditNote")).Paper();

        Assert.Equal(PaperKind.CreditNote, paper.Kind);
        Assert.Equal([20m, 4m], paper.Lines.Select(line => line.Quantity));
    }

    [Fact]
    public async Task A_large_attachment_inside_the_xml_is_passed_over() => Assert.True(
        (await Reader.Read(Ubl.Replace("<b:ID>70412", $"<b:Note>{new string('A', 3 << 20)}</b:Note><b:ID>70412")).Paper())
        .AddsUp());

    [Fact]
    public async Task A_pdfs_xml_gives_the_lines_and_its_page_their_spots()
    {
        var pdf = new PlainPdf(PlainPdf.Invoice) { Attachment = Cii(CiiLines, CiiCharges) };

        var paper = await Reader.Read(pdf.ToBytes()).Paper();

        Assert.Equal(["Garden peas", "Pear & nectar"], paper.Lines.Select(line => line.Description));
        Assert.Equal(18 / 842.0, paper.Lines[1].Spot!.Box.Top - paper.Lines[0].Spot!.Box.Top, 0.002);
    }

    [Fact]
    public async Task Where_a_pdfs_xml_has_no_lines_they_come_from_the_page()
    {
        var paper = await Reader.Read(new PlainPdf(PlainPdf.Invoice) { Attachment = Cii("", "") }.ToBytes()).Paper();

        Assert.Equal([62.80m, 36.20m, 14.50m], paper.Lines.Select(line => line.Total));
        Assert.Equal(("EUR", true), (paper.Currency, paper.AddsUp()));
    }

    [Fact]
    public async Task A_pdf_whose_xml_is_damaged_is_read_from_its_page() => Assert.Equal(
        3,
        (await Reader.Read(new PlainPdf(PlainPdf.Invoice) { Attachment = Ubl[..900] }.ToBytes()).Paper()).Lines.Count);

    [Theory]
    [InlineData("<Invoice xmlns=", "<!DOCTYPE Invoice [<!ENTITY a 'b'>]><Invoice xmlns=", "DTD")]
    [InlineData("</b:ID>", "</b:Id>", "damaged at line 5")]
    [InlineData(">62.80<", ">62,80<", "\"62,80\" as LineExtensionAmount")]
    [InlineData(">62.80<", ">7e28<", "no amount")]
    [InlineData("Invoice", "Order", "not an invoice")]
    public async Task Faulty_xml_says_what_is_wrong(string right, string wrong, string cause) =>
        Assert.Contains(cause, await Reader.Read(Ubl.Replace(right, wrong)).Problem());

    [Fact]
    public async Task Deep_nesting_is_refused() =>
        Assert.Contains("nested", await Reader.Read(string.Concat(Enumerable.Repeat("<a>", 50_000))).Problem());

    private static string Cii(string lines, string charges, string rounding = "0") => $"""
        <r:CrossIndustryInvoice xmlns:r="urn:un:unece:uncefact:data:standard:CrossIndustryInvoice:100"
            xmlns="urn:un:unece:uncefact:data:standard:ReusableAggregateBusinessInformationEntity:100">
          <r:ExchangedDocument>
            <ID>70412</ID><TypeCode>380</TypeCode><IssueDateTime><DateTimeString>20260314</DateTimeString></IssueDateTime>
          </r:ExchangedDocument>
          <r:SupplyChainTradeTransaction>
            {lines}
            <ApplicableHeaderTradeAgreement><SellerTradeParty>
              <Name>Harbour Foods</Name>
              <SpecifiedTaxRegistration><ID schemeID="FC">12/345</ID></SpecifiedTaxRegistration>
              <SpecifiedTaxRegistration><ID schemeID="VA">DE811</ID></SpecifiedTaxRegistration>
            </SellerTradeParty></ApplicableHeaderTradeAgreement>
            <ApplicableHeaderTradeSettlement>
              <InvoiceCurrencyCode>EUR</InvoiceCurrencyCode>
              {charges}
              <SpecifiedTradePaymentTerms>
                <DueDateDateTime><DateTimeString>20260413</DateTimeString></DueDateDateTime>
              </SpecifiedTradePaymentTerms>
              <SpecifiedTradeSettlementHeaderMonetarySummation>
                <TaxBasisTotalAmount>113.50</TaxBasisTotalAmount>
                <TaxTotalAmount currencyID="SEK">130.00</TaxTotalAmount>
                <TaxTotalAmount currencyID="EUR">11.35</TaxTotalAmount>
                <RoundingAmount>{rounding}</RoundingAmount><GrandTotalAmount>124.85</GrandTotalAmount>
              </SpecifiedTradeSettlementHeaderMonetarySummation>
            </ApplicableHeaderTradeSettlement>
          </r:SupplyChainTradeTransaction>
        </r:CrossIndustryInvoice>
        """;
}
