using ClosedXML.Excel;
using Foodi.Domain.Reading;

namespace Foodi.Tests.Reading.Files;

public sealed class InvoiceSheetTests
{
    private const string Heading = "DocumentNumber,DocumentType,DocumentDate,Street,Street,ProductNumber,ProductDescription,"
        + "PackingSize,Weight,QtyOrder,QtyShip,PricingUnit,UnitPrice,ExtendedPrice";

    private const string Export = $"""
        {Heading}
        881,INVOICE,03/04/2026,1 Quay,,0441,"PEAS, GARDEN",6/2 LB,24,3,2,CS,31.40,62.80
        881,INVOICE,03/04/2026,1 Quay,,5123,BEEF BRISKET,2/12 LBA,250.5,10,10,LB,4.20,"1,052.10"
        {Heading}
        882,CREDIT_MEMO,03/05/2026,1 Quay,,0441,"PEAS, GARDEN",6/2 LB,0,0,-1,CS,31.40,(31.40)
        881,INVOICE,03/04/2026,1 Quay,,7001,LEMONS,1/40 LB,0,1,0,CS,28.00,0.00
        """;

    [Fact]
    public async Task An_export_gives_each_of_its_documents_with_what_was_shipped()
    {
        var papers = (await Reader.Read(Export)).Papers;

        Assert.Equal(
            [("881", PaperKind.Invoice, new DateOnly(2026, 3, 4)), ("882", PaperKind.CreditNote, new DateOnly(2026, 3, 5))],
            papers.Select(paper => (paper.Number, paper.Kind, paper.Date)));
        Assert.Equal(
            [
                new("PEAS, GARDEN", "0441", 2, "CS", 31.40m, 62.80m) { Pack = "6/2 LB" },
                new("BEEF BRISKET", "5123", 10, null, 4.20m, 1052.10m) { Pack = "2/12 LBA", Weight = 250.5m, WeightUnit = "LB" },
                new("LEMONS", "7001", 0, "CS", 28, 0) { Pack = "1/40 LB" },
            ],
            papers[0].Lines);
        Assert.Equal(-31.40m, Assert.Single(papers[1].Lines).Total);
        Assert.DoesNotContain(papers, paper => paper.AddsUp() || paper.Total is not null);
    }

    [Fact]
    public async Task A_total_of_the_whole_file_is_no_documents()
    {
        var papers = (await Reader.Read($"{Export}\nTotal,,,,,,,,,,,,,1083.50")).Papers;

        Assert.Equal([null, null], papers.Select(paper => paper.Total));
    }

    [Fact]
    public async Task A_spreadsheets_own_habits_change_nothing()
    {
        var paper = await Reader.Read("""
            Invoice,Code,Item,Qty,Price,Amount
            41.0,10.0,Peas,2.0,3.00,6.00
            41.0,11.0,Leeks,1.0,4.00,free
            Total,21,,3,7.00,6.00
            """).Paper();

        Assert.Equal([new("Peas", "10", 2, null, 3, 6), new("Leeks", "11", 1, null, 4, 0)], paper.Lines);
        Assert.Equal(("41", true), (paper.Number, paper.AddsUp()));
    }

    [Fact]
    public async Task Rows_around_the_table_give_the_heading_the_charges_and_the_totals()
    {
        var paper = await Reader.Read("""
            Hafen Feinkost GmbH
            Rechnungsnr.:;R-2291;;Datum: 03.04.2026

            Art.-Nr.;Bezeichnung;Menge;Einheit;Einzelpreis;Betrag
            ;Molkerei
            10;Total Joghurt;1,500;kg;4,00;6,00
            11;Olivenöl;100;l;12,00;1.200,00
            ;Zwischensumme;;;;1.206,00
            ;Fracht;;;;14,00
            ;MwSt. 7 %;;;;85,40
            ;Gesamtbetrag;;;;1.305,40
            """).Paper();

        Assert.Equal(
            ("Hafen Feinkost GmbH", "R-2291", new DateOnly(2026, 4, 3)),
            (paper.SupplierName, paper.Number, paper.Date));
        Assert.Equal([new("Total Joghurt", "10", 1.5m, "kg", 4, 6), new("Olivenöl", "11", 100, "l", 12, 1200)], paper.Lines);
        Assert.Equal([new("Fracht", 14)], paper.Charges);
        Assert.Equal((85.40m, 1305.40m, true), (paper.TaxTotal, paper.Total, paper.AddsUp()));
    }

    [Fact]
    public async Task Each_block_under_its_own_label_is_a_document()
    {
        var papers = (await Reader.Read("""
            Invoice No:,41
            Item,Qty,Price,Amount
            Peas,2,3.00,6.00
            Total frozen,2,,6.00
            Leeks,1,4.00,4.00
            Total,3,,10.00
            Credit Note No:,42
            Item,Price,Qty,Amount
            Peas,3.00,1,3.00
            Total,,,3.50
            """)).Papers;

        Assert.Equal(
            [("41", PaperKind.Invoice, 2, 2m, 0m), ("42", PaperKind.CreditNote, 1, 1m, 0.50m)],
            papers.Select(paper =>
                (paper.Number, paper.Kind, paper.Lines.Count, paper.Lines[0].Quantity, paper.Difference())));
    }

    [Theory]
    [InlineData("Tax Amount", "0.60", "0.40", 1.0)]
    [InlineData("Tax Amount", "1.00", "1.00", 1.0)]
    [InlineData("VAT", "0.60", "0.40", 1.0)]
    [InlineData("VAT", "10", "10", null)]
    public async Task A_tax_column_may_be_of_each_line_or_of_the_document(
        string name,
        string first,
        string second,
        double? tax)
    {
        var paper = await Reader.Read($"""
            Invoice #,Invoice Total,Item,Qty,Price,Amount,{name}
            41,11.00,Peas,2,3.00,6.00,{first}
            41,11.00,Leeks,1,4.00,4.00,{second}
            """).Paper();

        Assert.Equal(((decimal?)tax, 11m, tax is not null), (paper.TaxTotal, paper.Total, paper.AddsUp()));
    }

    [Fact]
    public async Task A_workbook_may_have_a_worksheet_for_each_invoice()
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Read me").Cell(1, 1).Value = "Thank you for your orders";
        foreach (var number in new[] { 41, 42 })
        {
            workbook.AddWorksheet($"{number}").Cell(1, 1).InsertData(new object[][]
            {
                ["Invoice Number", "Invoice Date", "Description", "Quantity", "Unit Price", "Line Total"],
                [number, new DateTime(2026, 3, 4), "Saffron", 1.125, 8, 9],
            });
        }

        using var file = new MemoryStream();
        workbook.SaveAs(file);

        Assert.Equal(
            [("41", new DateOnly(2026, 3, 4), 1.125m), ("42", new DateOnly(2026, 3, 4), 1.125m)],
            (await Reader.Read(file.ToArray())).Papers.Select(paper => (paper.Number, paper.Date, paper.Lines[0].Quantity)));
    }

    [Theory]
    [InlineData("Date,Description,Amount,Balance\n2026-03-04,Invoice 41,10.00,10.00", "statement")]
    [InlineData("Item,Qty,Price,Amount\n", "no lines")]
    [InlineData("Item,Qty,Price,Amount\nPeas,2,3.00,6.0.0", "row 2, \"6.0.0\" is not a number")]
    [InlineData("Item,Qty,Price,Amount\nPeas,2,3.00,#REF!", "is not a number")]
    [InlineData("Item;Qty;Price;Amount\nPeas;1;1,250;1,250", "decimals or thousands")]
    [InlineData("Item,Qty,Price,Amount\n\"Peas,2,3.00,6.00\nLeeks,1,4.00,4.00", "quotation mark")]
    public async Task A_table_that_cannot_be_read_says_why(string file, string cause) =>
        Assert.Contains(cause, await Reader.Read(file).Problem());
}
