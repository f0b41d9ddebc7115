using Foodi.Domain.Reading;
using Foodi.Domain.Reading.Layout;
using Foodi.Tests.Reading.Layout.Drawing;
using Foodi.Tests.Resilience;
using Foodi.Web.Reading.Pages;

namespace Foodi.Tests.Reading.Layout;

/// <summary>
/// Each seed draws one invoice in a layout of its own. FOODI_TEST_SEED is the first seed, and FOODI_TEST_LAYOUTS and
/// FOODI_TEST_PHOTOGRAPHS say how many to read.
/// </summary>
public sealed class DrawnInvoiceTests(ITestOutputHelper output) : IDisposable
{
    private readonly Recogniser recogniser = new();

    [Fact]
    public void Nine_in_ten_PDFs_have_every_line_right_and_none_adds_up_to_a_wrong_total()
    {
        var invoices = Seeds("FOODI_TEST_LAYOUTS", 20).Select(seed => new DrawnInvoice(seed));

        var right = ShareRight(invoices, Printed, typos: 0);

        Assert.InRange(right, 0.9, 1);
    }

    [Fact]
    public void A_photograph_gives_its_lines_with_a_lone_quantity_of_one_and_adds_up()
    {
        var invoice = new DrawnInvoice(seed: 1, goods: 4);

        var paper = LayoutReader.Read(Photographed(invoice), invoice.Hints).Value;

        Assert.Null(Marking.WrongLine(invoice.Sale, paper, 0.1));
        Assert.Contains(paper.Lines, line => line.Quantity == 1);
        Assert.Equal((invoice.Sale.Total, true), (paper.Total, paper.AddsUp()));
    }

    [Fact]
    public void Seven_in_ten_photographs_have_every_line_right_and_none_adds_up_to_a_wrong_total()
    {
        var seeds = Seeds("FOODI_TEST_PHOTOGRAPHS", 0).ToList();
        Assert.SkipWhen(seeds is [], "Photographs are slow to read. FOODI_TEST_PHOTOGRAPHS says how many to try.");
        var invoices = seeds.Select(seed => new DrawnInvoice(seed, goods: 3 + (seed % 18)));

        var right = ShareRight(invoices, Photographed, typos: 0.1);

        Assert.InRange(right, 0.7, 1);
    }

    [Fact]
    public void With_a_line_dropped_or_misread_none_adds_up()
    {
        foreach (var seed in Seeds("FOODI_TEST_LAYOUTS", 20))
        {
            var (invoice, random) = (new DrawnInvoice(seed, goods: 8), new Random(seed));
            var pages = Printed(invoice);
            foreach (var line in LayoutReader.Read(pages, invoice.Hints).Value.Lines)
            {
                var dropped = LayoutReader.Read(Spoiling.Without(pages, line), invoice.Hints);
                var misread = LayoutReader.Read(Spoiling.Misread(pages, line, random.Next(1, 10)), invoice.Hints);

                Assert.False(dropped.Value.AddsUp(), $"Seed {seed} adds up without {line}.");
                Assert.False(misread.Value.AddsUp(), $"Seed {seed} adds up with other cents in {line}.");
            }
        }
    }

    public void Dispose() => recogniser.Dispose();

    private static IEnumerable<int> Seeds(string variable, int usual) =>
        Enumerable.Range(Rush.Seed, Rush.Number(variable, usual));

    private List<PageWords> Printed(DrawnInvoice invoice)
    {
        using var pdf = new PdfPages(invoice.Pdf);
        return [.. pdf.Read(recogniser).Select(page => page.Words)];
    }

    private List<PageWords> Photographed(DrawnInvoice invoice) =>
        [.. Camera.Photograph(invoice.Pdf, new(invoice.Seed)).Select(photograph => recogniser.Read(photograph).Words)];

    private double ShareRight(IEnumerable<DrawnInvoice> invoices, Func<DrawnInvoice, List<PageWords>> words, double typos)
    {
        var (count, right, addUp, headings) = (0, 0, 0, 0);
        foreach (var invoice in invoices)
        {
            var paper = LayoutReader.Read(words(invoice), invoice.Hints).Value;
            var (line, heading) = (Marking.WrongLine(invoice.Sale, paper, typos), Marking.WrongHeading(invoice, paper));
            if ((line ?? heading) is { } fault)
            {
                output.WriteLine($"Seed {invoice.Seed}: {fault} ({invoice.Style})");
            }

            Assert.False(
                paper.AddsUp() && paper.Total != invoice.Sale.Total,
                $"Seed {invoice.Seed} adds up to {paper.Total}, and its total is {invoice.Sale.Total}.");
            count++;
            right += line is null ? 1 : 0;
            addUp += paper.AddsUp() ? 1 : 0;
            headings += heading is null ? 1 : 0;
        }

        output.WriteLine($"Of {count}, {right} have every line right, {headings} the heading, and {addUp} add up.");
        return (double)right / count;
    }
}
