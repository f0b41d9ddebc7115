using Foodi.Domain.Reading;

namespace Foodi.Tests.Reading.Layout.Drawing;

/// <summary>Compares what was read with what was drawn.</summary>
internal static class Marking
{
    /// <summary>The first line that is wrong, or null. Its code and its figures must be exact.</summary>
    /// <param name="typos">The share of a description's characters that may be wrong.</param>
    public static string? WrongLine(Sale sale, ReadPaper paper, double typos)
    {
        foreach (var (drawn, read) in sale.Lines.Zip(paper.Lines))
        {
            if (Figures(drawn) != Figures(read)
                || Distance(Letters(drawn), Letters(read)) > Math.Ceiling(typos * drawn.Description.Length))
            {
                return $"'{drawn.Description}' {Figures(drawn)} was read as '{read.Description}' {Figures(read)}";
            }
        }

        return sale.Lines.Count == paper.Lines.Count ? null : $"{sale.Lines.Count} lines were read as {paper.Lines.Count}";
    }

    public static string? WrongHeading(DrawnInvoice invoice, ReadPaper paper)
    {
        var sale = invoice.Sale;
        var drawn = (sale.Kind, invoice.Style.Words["supplier"], sale.Number, sale.Date, sale.Date.AddDays(30));
        var read = (paper.Kind, paper.SupplierName, paper.Number, paper.Date, paper.DueOn);
        return drawn == read ? null : $"{drawn} was read as {read}";
    }

    private static (string?, decimal?, decimal?, decimal?, decimal) Figures(PaperLine line) =>
        (line.Code, line.Quantity, line.Weight, line.UnitPrice, line.Total);

    private static string Letters(PaperLine line) => line.Description.Replace(" ", "");

    private static int Distance(string first, string second)
    {
        var row = Enumerable.Range(0, second.Length + 1).ToArray();
        foreach (var letter in first)
        {
            var diagonal = row[0]++;
            for (var i = 1; i < row.Length; i++)
            {
                var replaced = diagonal + (letter == second[i - 1] ? 0 : 1);
                (row[i], diagonal) = (Math.Min(Math.Min(row[i], row[i - 1]) + 1, replaced), row[i]);
            }
        }

        return row[^1];
    }
}
