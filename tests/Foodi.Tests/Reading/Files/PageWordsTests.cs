using Foodi.Web.Reading.Pages;
using SkiaSharp;
using static Foodi.Tests.Reading.Files.PlainPdf;
using Box = Foodi.Domain.Reading.Box;

namespace Foodi.Tests.Reading.Files;

/// <summary>The words of PDFs and pictures, read in the tests' own process.</summary>
public sealed class PageWordsTests
{
    private const string Peas = "4410 Garden peas frozen 2 31.40 62.80";

    [Theory]
    [InlineData("", "")]
    [InlineData("/Rotate 90", "0 1 -1 0 595 0 cm 1 0 0 1 0 -247 cm")]
    [InlineData("/Rotate 180", "-1 0 0 -1 595 842 cm")]
    [InlineData("/Rotate 270", "")]
    [InlineData("/Rotate 180", "")]
    [InlineData("", "0 1 -1 0 595 0 cm 1 0 0 1 0 -247 cm")]
    [InlineData("/CropBox [30 400 560 820]", "")]
    [InlineData("/CropBox [30 400 560 820] /Rotate 90", "")]
    public void A_pdfs_words_stand_upright_where_its_picture_shows_them(string entries, string turn)
    {
        var page = Assert.Single(Read(new PlainPdf($"{turn}\n{Invoice}") { PageEntries = entries }));

        Assert.False(page.Words.IsRecognised);
        Assert.Equal(Peas, RowOf(page, "peas"));
        AssertInkUnderWords(page);
    }

    [Fact]
    public void What_is_cropped_off_is_not_read() => Assert.DoesNotContain(
        Read(new PlainPdf(Invoice + Text(50, 100, "Draft")) { PageEntries = "/CropBox [0 400 595 842]" })[0].Words.Words,
        word => word.Text == "Draft");

    [Theory]
    [InlineData("BT /F 10 Tf 50 300 Td (Row 1100.00) Tj 0.3 0 Td (Row 1100.00) Tj ET", "Row 1100.00")]
    [InlineData("BT /F 10 Tf 50 300 Td (Row) Tj 30 0 Td [(1) 530 (1) 26 (1) 530 (1)] TJ ET", "Row 11")]
    [InlineData("BT /F 10 Tf 50 300 Td [(R) 40 (o) -60 (w) -200 (12) -180 (3.50)] TJ ET", "Row 12 3.50")]
    [InlineData("BT /F 1 Tf 10 0 0 10 50 300 Tm [(Row) -200 (12)] TJ ET", "Row 12")]
    [InlineData("BT /F 10 Tf 50 300 Td (Row TOMATOES) Tj 60 0 Td (12) Tj ET", "Row TOMATOES 12")]
    [InlineData("BT /F 10 Tf 91.12 300 Td (.50) Tj -41.12 0 Td (Row) Tj 30 0 Td (12) Tj ET", "Row 12.50")]
    [InlineData("BT /F 10 Tf 50 300 Td (Row 12) Tj /F 14 Tf .8 .6 -.8 .6 84 298 Tm (COPY) Tj ET", "Row 12")]
    public void Oddly_drawn_letters_make_the_words_that_a_person_sees(string drawn, string seen) =>
        Assert.Equal(seen, RowOf(Read(new PlainPdf(Invoice + drawn))[0], "Row"));

    [Fact]
    public void Only_the_scanned_page_of_a_pdf_is_recognised()
    {
        var scanned = "q 595 0 0 842 0 0 cm /Scan Do Q\n" + Text(400, 20, "Scanned with an app");

        var pages = Read(
            new PlainPdf(Invoice, scanned, Text(50, 20, "Page 3")) { Scan = new PlainPdf(Invoice).Photograph() });

        Assert.Equal([false, true, false], pages.Select(page => page.Words.IsRecognised));
        Assert.Equal(Peas, RowOf(pages[1], "peas"));
    }

    [Theory]
    [InlineData(183, 0.1f, SKEncodedImageFormat.Jpeg)]
    [InlineData(85, 0, SKEncodedImageFormat.Png)]
    public void A_photo_is_turned_upright_and_straightened(float degrees, float taper, SKEncodedImageFormat format)
    {
        using var recogniser = new Recogniser();

        var page = recogniser.Read(new PlainPdf(Invoice).Photograph(degrees, taper, format));

        Assert.Equal(Peas, RowOf(page, "peas"));
        Assert.Equal("Total 124.85", RowOf(page, "124.85"));
        Assert.Equal(BoxOf(page, "62.80").Left, BoxOf(page, "124.85").Left, tolerance: 10);
        AssertInkUnderWords(page);
    }

    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(2, 79, 0)]
    [InlineData(3, 79, 39)]
    [InlineData(4, 0, 39)]
    [InlineData(5, 0, 0)]
    [InlineData(6, 39, 0)]
    [InlineData(7, 39, 79)]
    [InlineData(8, 0, 79)]
    public void A_cameras_mark_says_where_the_first_pixel_belongs(byte orientation, int x, int y)
    {
        using var stored = new SKBitmap(80, 40);
        stored.Erase(SKColors.White);
        stored.Erase(SKColors.Black, new SKRectI(0, 0, 16, 16));
        using var jpeg = stored.Encode(SKEncodedImageFormat.Jpeg, 90);
        byte[] exif = [0xFF, 0xE1, 0, 34, .. "Exif\0\0MM\0*"u8, 0, 0, 0, 8, 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation];

        using var upright = Bitmaps.Decode([0xFF, 0xD8, .. exif, .. new byte[6], .. jpeg.ToArray()[2..]]);

        Assert.Equal(orientation < 5 ? 80 : 40, upright.Width);
        Assert.InRange(upright.GetPixel(x, y).Green, 0, 30);
    }

    private static List<ScannedPage> Read(PlainPdf pdf)
    {
        using var recogniser = new Recogniser();
        using var pages = new PdfPages(pdf.ToBytes());
        return [.. pages.Read(recogniser)];
    }

    private static Box BoxOf(ScannedPage page, string text) => page.Words.Words.Single(word => word.Text == text).Box;

    private static string RowOf(ScannedPage page, string text)
    {
        var box = BoxOf(page, text);
        return string.Join(' ', page.Words.Words
            .Where(word => Math.Abs(word.Box.Top + word.Box.Bottom - box.Top - box.Bottom) < (box.Bottom - box.Top) / 2)
            .OrderBy(word => word.Box.Left)
            .Select(word => word.Text));
    }

    private static void AssertInkUnderWords(ScannedPage page)
    {
        using var picture = SKBitmap.Decode(page.Picture.Jpeg);
        var scale = picture.Width / page.Words.Width;
        Assert.Equal((page.Picture.Width, page.Picture.Height), (picture.Width, picture.Height));
        Assert.Equal(picture.Height, page.Words.Height * scale, tolerance: 2);
        Assert.All(page.Words.Words, word => Assert.Contains(
            Enumerable.Range((int)(word.Box.Left * scale), (int)((word.Box.Right - word.Box.Left) * scale)),
            x => picture.GetPixel(x, (int)((word.Box.Top + word.Box.Bottom) / 2 * scale)).Green < 200));
    }
}
