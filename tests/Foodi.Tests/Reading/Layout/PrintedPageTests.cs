using Foodi.Domain.Reading;
using Foodi.Domain.Reading.Layout;
using Foodi.Tests.Reading.Files;
using Foodi.Web.Reading.Pages;

namespace Foodi.Tests.Reading.Layout;

public sealed class PrintedPageTests
{
    [Fact]
    public async Task A_PDFs_printed_pages_give_the_lines_and_totals_of_its_attached_XML()
    {
        var folder = SharedParts.Setting("FOODI_TEST_INVOICES");
        Assert.SkipWhen(folder is null, "FOODI_TEST_INVOICES names no folder of Factur-X or ZUGFeRD files.");
        var paths = Directory.GetFiles(folder, "*.pdf");
        Assert.NotEmpty(paths);
        using var recogniser = new Recogniser();
        foreach (var path in paths)
        {
            var file = await File.ReadAllBytesAsync(path);
            var attached = await Reader.Read(file).Paper();
            using var pdf = new PdfPages(file);

            var printed = LayoutReader.Read([.. pdf.Read(recogniser).Select(page => page.Words)], Reader.Hints).Value;

            Assert.Equal(Heading(attached), Heading(printed));
            Assert.Equal(attached.Lines.Select(Figures), printed.Lines.Select(Figures));
            Assert.True(printed.AddsUp(), path);
        }
    }

    // A credit note's page may show signs that its XML leaves out.
    private static object Heading(ReadPaper paper) =>
        (paper.Kind, paper.Number, paper.Date, Size(paper.NetTotal), Size(paper.TaxTotal), Size(paper.Total));

    private static object Figures(PaperLine line) => (Size(line.Quantity), Size(line.Total));

    private static decimal? Size(decimal? figure) => figure < 0 ? -figure : figure;
}
