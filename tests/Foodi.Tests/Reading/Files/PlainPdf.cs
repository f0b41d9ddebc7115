using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using PDFtoImage;
using SkiaSharp;

namespace Foodi.Tests.Reading.Files;

/// <summary>A PDF written operator by operator, so that a test can draw text as oddly as suppliers' programs do.</summary>
/// <param name="Pages">The content of each, in Helvetica as /F on A4.</param>
internal sealed record PlainPdf(params string[] Pages)
{
    /// <summary>Entries for each page's dictionary.</summary>
    public string PageEntries { get; init; } = "";

    public string? Attachment { get; init; }

    /// <summary>A JPEG that a page can draw as /Scan.</summary>
    public byte[]? Scan { get; init; }

    /// <summary>Null for no encryption. With an empty one, only the owner has a password.</summary>
    public string? Password { get; init; }

    /// <summary>Three lines of 62.80, 36.20 and 14.50, with tax of 11.35 and a total of 124.85.</summary>
    public static string Invoice { get; } =
        Text(50, 780, "Harbour Foods Ltd", size: 16)
        + Row(750, "Invoice No: 70412")
        + Row(735, "Invoice Date: 2026-03-14")
        + Row(690, "Code", "Description", "Qty", "Price", "Amount")
        + Row(670, "4410", "Garden peas frozen", "2", "31.40", "62.80")
        + Row(652, "2087", "Pear nectar bottles", "4", "9.05", "36.20")
        + Row(634, "5123", "Beef franks", "5", "2.90", "14.50")
        + Row(600, "", "", "", "Subtotal", "113.50")
        + Row(582, "", "", "", "Tax", "11.35")
        + Row(564, "", "", "", "Total", "124.85");

    public static string Text(double x, double y, string text, double size = 10) =>
        string.Create(CultureInfo.InvariantCulture, $"BT /F {size} Tf {x} {y} Td ({text}) Tj ET\n");

    public static string Row(double y, params string[] cells) =>
        string.Concat(cells.Zip([50, 110, 330, 400, 490], (cell, x) => Text(x, y, cell)));

    public byte[] ToBytes()
    {
        var lockUp = Password is null ? null : new Encryption(Password);
        var scan = Scan is null ? default : SKBitmap.DecodeBounds(Scan);
        var names = Attachment is null ? "" : "/Names << /EmbeddedFiles << /Names [(factur-x.xml) 4 0 R] >> >>";
        var kids = string.Join(' ', Pages.Select((_, i) => $"{7 + (2 * i)} 0 R"));
        List<(string Entries, byte[]? Stream)> objects =
        [
            ($"/Type /Catalog /Pages 2 0 R {names}", null),
            ($"/Type /Pages /Kids [{kids}] /Count {Pages.Length}", null),
            ("/Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding", null),
            ("/Type /Filespec /F (factur-x.xml) /EF << /F 5 0 R >>", null),
            ("/Type /EmbeddedFile", Encoding.UTF8.GetBytes(Attachment ?? "")),
            ($"/Subtype /Image /Width {scan.Width} /Height {scan.Height} /ColorSpace /DeviceRGB /BitsPerComponent 8"
                + " /Filter /DCTDecode", Scan ?? []),
        ];
        foreach (var page in Pages)
        {
            objects.Add((
                $"/Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] {PageEntries} /Contents {objects.Count + 2} 0 R"
                + " /Resources << /Font << /F 3 0 R >> /XObject << /Scan 6 0 R >> >>",
                null));
            objects.Add(("", Encoding.Latin1.GetBytes(page)));
        }

        var (file, places) = (new StringBuilder("%PDF-1.4\n"), "");
        foreach (var (i, (entries, stream)) in objects.Index())
        {
            places += $"{file.Length:D10} 00000 n \n";
            var body = stream is null ? $"<< {entries} >>"
                : $"<< {entries} /Length {stream.Length} >>\nstream\n"
                    + $"{Encoding.Latin1.GetString(lockUp?.Encrypt(i + 1, stream) ?? stream)}\nendstream";
            file.Append(CultureInfo.InvariantCulture, $"{i + 1} 0 obj\n{body}\nendobj\n");
        }

        return Encoding.Latin1.GetBytes(
            $"{file}xref\n0 {objects.Count + 1}\n0000000000 65535 f \n{places}"
            + $"trailer\n<< /Size {objects.Count + 1} /Root 1 0 R {lockUp?.Entries} >>\nstartxref\n{file.Length}\n%%EOF\n");
    }

    /// <summary>The first page on a table, turned clockwise, and narrowing by a fraction across and down.</summary>
    public byte[] Photograph(float degrees = 0, float taper = 0, SKEncodedImageFormat format = SKEncodedImageFormat.Jpeg)
    {
#pragma warning disable CA1416 // PDFtoImage names every system on which the tests run.
        using var paper = Conversion.ToImage(ToBytes(), 0, options: new RenderOptions(Dpi: 150));
#pragma warning restore CA1416
        var matrix = SKMatrix.CreateTranslation(-paper.Width / 2f, -paper.Height / 2f)
            .PostConcat(new SKMatrix(1, 0, 0, 0, 1, 0, taper / paper.Width, taper / paper.Height, 1))
            .PostConcat(SKMatrix.CreateRotationDegrees(degrees));
        var bounds = matrix.MapRect(paper.Info.Rect);
        using var photo = new SKBitmap((int)bounds.Width, (int)bounds.Height);
        using var canvas = new SKCanvas(photo);
        using var image = SKImage.FromBitmap(paper);
        canvas.Clear(SKColors.Tan);
        canvas.SetMatrix(matrix.PostConcat(SKMatrix.CreateTranslation(-bounds.Left, -bounds.Top)));
        canvas.DrawImage(image, 0, 0, new SKSamplingOptions(SKFilterMode.Linear));
        using var file = photo.Encode(format, 80);
        return file.ToArray();
    }

#pragma warning disable CA5351 // The PDF standard's first cipher is made of MD5 and RC4.
    private sealed class Encryption
    {
        private static readonly byte[] Padding =
            Convert.FromHexString("28BF4E5E4E758A4164004E56FFFA01082E2E00B6D0683E802F0CA9FE6453697A");

        private readonly byte[] key;

        public Encryption(string password)
        {
            var owner = Rc4(MD5.HashData(Padded("owner"))[..5], Padded(password));
            key = MD5.HashData([.. Padded(password), .. owner, 0xC0, 0xFF, 0xFF, 0xFF, 0xAB])[..5];
            Entries = $"/ID [<AB> <AB>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -64 /O <{Convert.ToHexString(owner)}>"
                + $" /U <{Convert.ToHexString(Rc4(key, Padding))}> >>";
        }

        public string Entries { get; }

        public byte[] Encrypt(int number, byte[] stream) =>
            Rc4(MD5.HashData([.. key, (byte)number, 0, 0, 0, 0])[..10], stream);

        private static byte[] Padded(string password) => [.. Encoding.ASCII.GetBytes(password).Concat(Padding).Take(32)];

        private static byte[] Rc4(byte[] key, byte[] plain)
        {
            var state = Enumerable.Range(0, 256).ToArray();
            for (int i = 0, j = 0; i < 256; i++)
            {
                j = (j + state[i] + key[i % key.Length]) % 256;
                (state[i], state[j]) = (state[j], state[i]);
            }

            var secret = new byte[plain.Length];
            for (int at = 0, i = 1, j = 0; at < plain.Length; at++, i = (i + 1) % 256)
            {
                j = (j + state[i]) % 256;
                (state[i], state[j]) = (state[j], state[i]);
                secret[at] = (byte)(plain[at] ^ state[(state[i] + state[j]) % 256]);
            }

            return secret;
        }
    }
#pragma warning restore CA5351
}
