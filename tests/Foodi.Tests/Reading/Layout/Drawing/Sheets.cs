using System.Globalization;
using System.Text;
using UglyToad.PdfPig.Fonts;
using UglyToad.PdfPig.Fonts.Standard14Fonts;

namespace Foodi.Tests.Reading.Layout.Drawing;

/// <summary>Pages that are written from the top down in one of the PDF standard's fonts.</summary>
internal sealed class Sheets(string font, double width, double height)
{
    private readonly List<StringBuilder> pages = [];

    public double Width => width;

    public double Size { get; set; }

    /// <summary>The baseline, from the top.</summary>
    public double Y { get; set; }

    public int Count => pages.Count;

    public double Room => height - Y;

    public double WidthOf(string text)
    {
        var metrics = Standard14.GetAdobeFontMetrics(font)!.CharacterMetrics;
        return Size / 1000 * text.Sum(letter =>
            metrics.TryGetValue(GlyphList.AdobeGlyphList.UnicodeCodePointToName(letter), out var glyph)
                ? glyph.Width.X
                : 600);
    }

    public void NewPage()
    {
        pages.Add(new());
        Y = 45;
    }

    /// <param name="alignment">The share of the text that stands left of x: 0, 0.5 or 1.</param>
    public void Write(string text, double x, double alignment = 0) =>
        Add($"BT /F {Size:F2} Tf {x - (alignment * WidthOf(text)):F2} {height - Y:F2} Td ({Escaped(text)}) Tj ET\n");

    public void Rule() =>
        Add($"0.4 w 25 {height - Y - (Size * 0.35):F2} m {width - 25} {height - Y - (Size * 0.35):F2} l S\n");

    public void Watermark(string text) =>
        Add($"q 0.87 g BT /F 70 Tf 0.8 0.6 -0.6 0.8 130 {height / 3:F0} Tm ({text}) Tj ET Q\n");

    public byte[] ToPdf()
    {
        List<string> objects =
        [
            "<< /Type /Catalog /Pages 2 0 R >>",
            $"<< /Type /Pages /Count {Count} /Kids [{string.Join(' ', pages.Select((_, i) => $"{4 + (2 * i)} 0 R"))}] >>",
            $"<< /Type /Font /Subtype /Type1 /BaseFont /{font} /Encoding /WinAnsiEncoding >>",
        ];
        foreach (var page in pages)
        {
            objects.Add($"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 {width} {height}] /Contents {objects.Count + 2} 0 R"
                + " /Resources << /Font << /F 3 0 R >> >> >>");
            objects.Add($"<< /Length {page.Length} >>\nstream\n{page}\nendstream");
        }

        var (file, places) = (new StringBuilder("%PDF-1.4\n"), "");
        foreach (var (i, body) in objects.Index())
        {
            places += $"{file.Length:D10} 00000 n \n";
            file.Append(CultureInfo.InvariantCulture, $"{i + 1} 0 obj\n{body}\nendobj\n");
        }

        return Encoding.Latin1.GetBytes($"{file}xref\n0 {objects.Count + 1}\n0000000000 65535 f \n{places}"
            + $"trailer\n<< /Size {objects.Count + 1} /Root 1 0 R >>\nstartxref\n{file.Length}\n%%EOF\n");
    }

    private static string Escaped(string text) => text.Replace("(", @"\(").Replace(")", @"\)").Replace("€", @"\200");

    private void Add(FormattableString operators) => pages[^1].Append(FormattableString.Invariant(operators));
}
