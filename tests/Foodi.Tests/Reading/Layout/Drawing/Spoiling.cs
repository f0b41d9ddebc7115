using Foodi.Domain.Reading;

namespace Foodi.Tests.Reading.Layout.Drawing;

/// <summary>Damages one line of a page's words, as a fold in the paper or a fault of OCR does.</summary>
internal static class Spoiling
{
    public static List<PageWords> Without(List<PageWords> pages, PaperLine line) =>
        Change(pages, line.Spot!, _ => null);

    /// <summary>Each number of the line has another first decimal.</summary>
    public static List<PageWords> Misread(List<PageWords> pages, PaperLine line, int by) =>
        Change(pages, line.Spot!, word => word with { Text = Misread(word.Text, by) });

    private static string Misread(string text, int by) =>
        text.LastIndexOfAny(['.', ',']) + 1 is > 0 and var at && at < text.Length && char.IsAsciiDigit(text[at])
            ? $"{text[..at]}{(text[at] - '0' + by) % 10}{text[(at + 1)..]}"
            : text;

    private static List<PageWords> Change(List<PageWords> pages, Spot spot, Func<Word, Word?> change)
    {
        var page = pages[spot.Page];
        var words =
            from word in page.Words
            let middle = (word.Box.Top + word.Box.Bottom) / 2 / page.Height
            select middle > spot.Box.Top && middle < spot.Box.Bottom ? change(word) : word;
        return [.. pages.Select(other => other == page ? page with { Words = [.. words.OfType<Word>()] } : other)];
    }
}
