using System.Globalization;

namespace Foodi.Domain.Reading.Layout;

/// <summary>Reads an invoice or a credit note from the words on its pages, with no template for any supplier.</summary>
internal static class LayoutReader
{
    public static Result<ReadPaper> Read(IReadOnlyList<PageWords> pages, ReadingHints hints)
    {
        var rows = pages
            .SelectMany(page => page.Words.GroupBy(word => Math.Round(word.Box.Bottom / page.Height * 150)))
            .Select(row => row.OrderBy(word => word.Box.Left).Select(word => word.Text).ToList())
            .Where(row => !row.Contains(hints.OwnName))
            .ToList();
        if (rows is [])
        {
            return new Conflict("blank_page", "No text was found on it.");
        }

        var total = rows.LastOrDefault(row => row.Contains("total", StringComparer.OrdinalIgnoreCase));
        return new ReadPaper(PaperKind.Invoice, [.. rows.Select(Line).OfType<PaperLine>()], [])
        {
            Total = total?.Select(Number).LastOrDefault(),
        };
    }

    private static PaperLine? Line(List<string> row) =>
        row.Select(Number).OfType<decimal>().ToList() is [.., var quantity, var price, var amount]
        && quantity * price == amount
            ? new(string.Join(' ', row.Where(word => Number(word) is null)), null, quantity, null, price, amount)
            : null;

    private static decimal? Number(string text) =>
        text.Length < 12 && decimal.TryParse(text.Replace(',', '.'), CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
}
