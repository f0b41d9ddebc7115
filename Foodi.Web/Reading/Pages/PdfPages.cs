using Foodi.Domain.Reading;
using Foodi.Domain.Reading.Words;
using PDFtoImage;
using SkiaSharp;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;

namespace Foodi.Web.Reading.Pages;

/// <summary>A PDF, whose text PdfPig reads and whose pages PDFium draws.</summary>
internal sealed class PdfPages : IDisposable
{
    private readonly byte[] file;

    /// <summary>Null if PdfPig cannot open it. PDFium mends more, so its pages may still be recognised.</summary>
    private readonly PdfDocument? document;

    public PdfPages(byte[] file)
    {
        this.file = file;
        try
        {
            document = PdfDocument.Open(file, new ParsingOptions { SkipMissingFonts = true });
        }
        catch (Exception damaged) when (damaged is not OutOfMemoryException)
        {
            // A broken PDF makes the library throw almost anything. PDFium will say if it needs a password.
        }

        Count = document is { NumberOfPages: > 0 } ? document.NumberOfPages : WithPdfium(CountPages);
    }

    public int Count { get; }

    public IReadOnlyList<byte[]> Attachments() => Leniently(() =>
        document!.Advanced.TryGetEmbeddedFiles(out var files)
            ? files.Select(attached => attached.Bytes.ToArray()).ToList()
            : null) ?? [];

    /// <summary>Each page from its text, or else from its picture.</summary>
    public IEnumerable<ScannedPage> Read(Recogniser recogniser)
    {
        var texts = Enumerable.Range(0, Count).Select(index => Leniently(() => TextOf(index))).ToList();
        var hasAmounts = texts.Exists(text => text is { HasAmounts: true });
        for (var index = 0; index < Count; index++)
        {
            // Where the text has no amounts, they may be in a picture, in a form's fields, or drawn as outlines.
            if (texts[index] is { } text && (text.HasAmounts || (!text.IsMostlyPicture && (hasAmounts || text.IsProse))))
            {
                using var bitmap = Render(index, Bitmaps.PicturePixels, text.Drawn.QuarterTurns);
                yield return new ScannedPage(text.Drawn.Page, bitmap.ToPicture());
            }
            else
            {
                using var bitmap = Render(index, Bitmaps.WorkingPixels, quarterTurns: 0);
                yield return recogniser.Read(bitmap);
            }
        }
    }

    public void Dispose() => document?.Dispose();

    /// <returns>Null if its text cannot be trusted.</returns>
    private PageText? TextOf(int index)
    {
        var page = document!.GetPage(index + 1);
        List<Glyph> glyphs = [];
        var (hidden, illegible) = (0, 0);
        foreach (var letter in page.Letters)
        {
            if (letter.RenderingMode is TextRenderingMode.Neither or TextRenderingMode.NeitherClip)
            {
                hidden++;
            }
            else if (letter.Value.Any(IsIllegible))
            {
                illegible++;
            }
            else
            {
                glyphs.Add(GlyphOf(letter, page.Height));
            }
        }

        // Hidden text is a scanner's own recognition. Illegible text has a font that does not say what its letters are.
        if (hidden > glyphs.Count || illegible > glyphs.Count / 10)
        {
            return null;
        }

        var drawn = DrawnText.Of(glyphs, page.Width, page.Height);
        var hasAmounts = drawn.Page.Words.Count(word => IsAmount(word.Text)) >= 2;
        return new PageText(drawn, hasAmounts, !hasAmounts && IsMostlyPicture(page));
    }

    private static bool IsIllegible(char letter) =>
        (char.IsControl(letter) && letter is not ('\t' or '\n' or '\r'))
        || letter is (>= '\uE000' and < '\uF900') or >= '\uFFFD';

    private static Glyph GlyphOf(Letter letter, double pageHeight)
    {
        var (start, end) = (letter.StartBaseLine, letter.EndBaseLine);
        var (across, down) = (end.X - start.X, start.Y - end.Y);
        return new Glyph(
            letter.Value,
            start.X,
            pageHeight - start.Y,
            double.Hypot(across, down),
            SizeOf(letter, double.Hypot(across, down)),
            double.RadiansToDegrees(Math.Atan2(down, across)));
    }

    // A Type 3 font has a scale of its own, so its stated size can be anything. Most letters are half as wide as high.
    private static double SizeOf(Letter letter, double advance) =>
        Math.Abs(letter.PointSize) is var size && size > advance / 3 && size < advance * 12 ? size : advance * 2;

    // A date such as 02.01.2027 is none.
    private static bool IsAmount(string word) =>
        word.AsSpan().LastIndexOfAny('.', ',') is > 0 and var mark
        && word.AsSpan(mark - 1) is [>= '0' and <= '9', _, >= '0' and <= '9', >= '0' and <= '9', ..]
        && word.IndexOf(word[mark], StringComparison.Ordinal) == mark;

    private static bool IsMostlyPicture(Page page) =>
        page.GetImages().Sum(image => image.BoundingBox.Area) > 0.3 * page.Width * page.Height;

    private T? Leniently<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return document is null ? null : read();
        }
        catch (Exception damaged) when (damaged is not OutOfMemoryException)
        {
            return null;
        }
    }

#pragma warning disable CA1416 // PDFtoImage names every system on which a server runs.
    private int CountPages() => Conversion.GetPageCount(file);

    private SKBitmap Render(int index, int pixels, int quarterTurns) => WithPdfium(() =>
    {
        var size = Conversion.GetPageSize(file, index);
        var scale = Bitmaps.Shrinking(new SKSize(size.Width, size.Height), pixels);
        return Conversion.ToImage(file, index, options: new RenderOptions(
            Width: Math.Max(1, (int)(size.Width * scale)),
            Height: Math.Max(1, (int)(size.Height * scale)),
            WithAnnotations: true,
            WithFormFill: true,
            Rotation: (PdfRotation)((4 - quarterTurns) % 4),
            BackgroundColor: SKColors.White));
    });
#pragma warning restore CA1416

    private static T WithPdfium<T>(Func<T> use)
    {
        try
        {
            return use();
        }
        catch (PDFtoImage.Exceptions.PdfPasswordProtectedException)
        {
            throw new UnreadableException("This PDF needs a password. Open it, print it to a new PDF, and add that one.");
        }
        catch (Exception damaged) when (damaged is PDFtoImage.Exceptions.PdfException or ArgumentException)
        {
            throw new UnreadableException("This PDF is damaged, or protected in a way that Foodi cannot open.");
        }
    }

    private sealed record PageText(DrawnText Drawn, bool HasAmounts, bool IsMostlyPicture)
    {
        public bool IsProse => Drawn.Page.Words.Count > 300;
    }
}
