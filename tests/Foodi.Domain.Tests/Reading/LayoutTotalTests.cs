using Foodi.Domain.Reading;

namespace Foodi.Domain.Tests.Reading;

public sealed class LayoutTotalTests
{
    private const string Goods = """
        Harbor Foods Inc.                    INVOICE

        Code    Description      Qty    Price     Amount
        44109   Garden peas        2    31.40      62.80
        20871   Pear nectar        4     9.30      37.20

        """;

    [Theory]
    [InlineData("Total=100.00", 100)]
    [InlineData("Subtotal=100.00;Tax=8.00;Total=108.00;Paid=108.00;Balance due=0.00", 108)]
    [InlineData("Subtotal=100.00;Tax=8.00;Payment=108.00;Balance due=0.00", 108)]
    [InlineData("Subtotal=100.00;Tax=8.00;Paid by card=-108.00;Balance due=0.00", 108)]
    [InlineData("Payments=(100.00);Balance due=0.00", 100)]
    [InlineData("Total=100.00;GST=5.00;QST=9.98;Total tax=14.98;Total=114.98", 114.98)]
    [InlineData("Total=100.00;Discount=10.00;Total=90.00", 90)]
    [InlineData("Subtotal=100.00;Discount 2.00%=(2.00);Freight=12.00;Net total=110.00;VAT=22.00;Total=132.00", 132)]
    [InlineData("Subtotal=100.00;Cold chain=3.00;Tax=8.00;Total=111.00", 111)]
    [InlineData("Total HT=100.00;TVA=5.50;Total TTC=105.50;Consignes=30.00;Net à payer=135.50", 135.5)]
    [InlineData("Invoice total=100.00;Previous balance=50.00;Amount due=150.00", 100)]
    [InlineData("Total=100.00;Deposit paid=30.00;Amount due=70.00", 100)]
    [InlineData("Total=100.00;VAT included=16.67", 100)]
    [InlineData("Total HT=100.00", 100)]
    [InlineData("=100.00;=8.00;=108.00", 108)]
    [InlineData("Subtotal=100.00;Tax=8.00;Total=108.00;Total weight=412.50;You saved=12.00", 108)]
    [InlineData("Total=100.00;Fuel=4.00;Tax=8.00;C.O.D.=112.00", 112)]
    [InlineData("Summary totals=100.00;Fuel=6.00;Volume incentive=-1.00;Tax=0.00;Delivered amount=105.00", 105)]
    public void It_adds_up_to_the_documents_own_total(string foot, decimal total)
    {
        var paper = Typed.Read(With(foot));

        Assert.Equal((2, total, true), (paper.Lines.Count, paper.Total, paper.AddsUp()));
    }

    [Theory]
    [InlineData("")]
    [InlineData("Subtotal=100.00")]
    [InlineData("Page total=100.00")]
    [InlineData("Subtotal=100.00;Payment=100.00;Balance due=8.00")]
    [InlineData("Subtotal=100.00;Payment=108.00;Balance due=0.00")]
    [InlineData("Subtotal=100.00;Cash=100.00;Card=8.00;Balance due=0.00")]
    [InlineData("Total=100.00;Tax=8.00")]
    [InlineData("Total HT=100.00;TVA=5.50")]
    [InlineData("Total=100.00;Total=108.00")]
    [InlineData("Total=100.00;Tax=3.00;Amount due=108.00")]
    [InlineData("Total=100.00;Discount=7.00;Total=90.00")]
    [InlineData("Total=100.00;Olden dues=50.00;Amount due=150.00")]
    [InlineData("Subtotal=100.00;Previous balance=50.00;Amount due=150.00")]
    [InlineData("Discount=2.00;GST=3.00;PST=5.00;Tax=8.00;Net total=103.00;Total=111.00")]
    [InlineData("Total=100.00;Page 1 of 2=")]
    [InlineData("Total=100.00;Fuel=6.00;Allowance=-1.00;Driver collects=105.00")]
    [InlineData("Summary totals=100.00;Fuel=6.00")]
    public void A_sum_that_may_not_be_the_last_word_does_not_add_up(string foot) =>
        Assert.False(Typed.Read(With(foot)).AddsUp());

    [Fact]
    public void A_second_copy_in_the_same_file_is_read_once()
    {
        var copy = With("Subtotal=100.00;Tax=8.00;Total=108.00");

        var paper = Typed.Read($"{copy}~~~{copy}");

        Assert.Equal((2, 108m, true), (paper.Lines.Count, paper.Total, paper.AddsUp()));
    }

    [Fact]
    public void Two_invoices_in_one_file_do_not_add_up()
    {
        var second = With("Invoice total=72.10").Replace("4     9.30      37.20", "1     9.30       9.30");

        Assert.False(Typed.Read($"{With("Invoice total=100.00")}~~~{second}").AddsUp());
    }

    [Fact]
    public void A_credit_note_may_give_its_sign_to_the_total_alone()
    {
        var paper = Typed.Read(With("Tax=8.00;Total=108.00 CR").Replace("INVOICE", "CREDIT MEMO"));

        Assert.Equal((PaperKind.CreditNote, 108m, true), (paper.Kind, paper.Total, paper.AddsUp()));
    }

    [Theory]
    [InlineData("31.40      62.8O")]
    [InlineData("3l.40      62.80")]
    [InlineData("31.40       6280")]
    [InlineData(" 3140      62.80")]
    [InlineData("31,40     62. 80")]
    public void What_OCR_garbled_is_mended_where_the_row_multiplies_out(string garbled)
    {
        var paper = Typed.Recognise(With("TOTAL100.00=").Replace("31.40      62.80", garbled));

        Assert.Equal((31.40m, 62.80m, true), (paper.Lines[0].UnitPrice, paper.Lines[0].Total, paper.AddsUp()));
    }

    [Fact]
    public void A_quantity_that_OCR_missed_is_left_empty()
    {
        var paper = Typed.Recognise(With("Total=100.00").Replace("4     9.30", "     37.20"));

        Assert.Equal((null, 37.20m, true), (paper.Lines[1].Quantity, paper.Lines[1].UnitPrice, paper.AddsUp()));
    }

    [Fact]
    public void An_amount_that_OCR_missed_is_not_worked_out_from_its_row()
    {
        var paper = Typed.Recognise(With("Total=100.00").Replace("62.80", ""));

        Assert.False(paper.AddsUp());
        Assert.DoesNotContain(paper.Lines, line => line.Total == 62.80m);
    }

    [Theory]
    [InlineData("STATEMENT")]
    [InlineData("Payment Notice")]
    [InlineData("")]
    public void A_list_of_other_invoices_is_refused(string title)
    {
        var read = Typed.Try($"""
            Harbor Foods Inc.                    {title}

            Date         Type      Reference     Amount    Balance
            05/04/2026   Invoice   70412         124.85     124.85
            05/11/2026   Invoice   70498         310.00     434.85
                                         Total due          434.85
            """);

        Assert.Equal("not_an_invoice", read.Refusal?.Code);
    }

    [Fact]
    public void A_list_of_dated_numbers_with_no_title_is_refused()
    {
        var read = Typed.Try("""
            Harbor Foods Inc.
            The following will be withdrawn from your bank account
            9021447310    05/02/2026    06/12/2026    1,560.17
            9021449911    05/09/2026    06/12/2026      412.10
                                        Total         1,972.27
            """);

        Assert.Equal("not_an_invoice", read.Refusal?.Code);
    }

    [Theory]
    [InlineData("", "blank_page")]
    [InlineData("Dear customer, we are closed on Monday.", "no_amounts")]
    public void A_page_with_nothing_to_read_says_so(string text, string code) =>
        Assert.Equal(code, Typed.Try(text).Refusal?.Code);

    private static string With(string foot) => Goods + string.Concat(
        from row in foot.Split(';', StringSplitOptions.RemoveEmptyEntries)
        let cells = row.Split('=')
        select $"\n{"",18}{cells[0],-20}{cells[1],10}");
}
