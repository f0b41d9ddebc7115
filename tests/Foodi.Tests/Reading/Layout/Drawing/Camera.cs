using PDFtoImage;
using SkiaSharp;

namespace Foodi.Tests.Reading.Layout.Drawing;

/// <summary>Photographs each page of a PDF on a table: turned, in perspective, blurred, unevenly lit and grainy.</summary>
internal static class Camera
{
    public static IEnumerable<byte[]> Photograph(byte[] pdf, Random random)
    {
#pragma warning disable CA1416 // PDFtoImage names every system on which the tests run.
        foreach (var page in Conversion.ToImages(pdf, options: new RenderOptions(Dpi: random.Next(170, 230))))
#pragma warning restore CA1416
        {
            using (page)
            {
                yield return Photograph(page, random);
            }
        }
    }

    private static byte[] Photograph(SKBitmap page, Random random)
    {
        var (across, down) = (random.Between(-0.06, 0.06) / page.Width, random.Between(-0.1, 0.1) / page.Height);
        var matrix = SKMatrix.CreateTranslation(-page.Width / 2f, -page.Height / 2f)
            .PostConcat(new SKMatrix(1, 0, 0, 0, 1, 0, across, down, 1))
            .PostConcat(SKMatrix.CreateRotationDegrees(random.Between(-5, 5)));
        var frame = SKRect.Inflate(matrix.MapRect(page.Info.Rect), 30, 30);
        var blur = random.Between(0.4, 1.1);

        using var photo = new SKBitmap((int)frame.Width, (int)frame.Height);
        using var canvas = new SKCanvas(photo);
        using var image = SKImage.FromBitmap(page);
        using var lens = new SKPaint { ImageFilter = SKImageFilter.CreateBlur(blur, blur) };
        canvas.Clear(SKColors.Sienna);
        canvas.SetMatrix(matrix.PostConcat(SKMatrix.CreateTranslation(-frame.Left, -frame.Top)));
        canvas.DrawImage(image, 0, 0, new SKSamplingOptions(SKFilterMode.Linear), lens);
        AddShadeAndGrain(photo, random);
        using var file = photo.Encode(SKEncodedImageFormat.Jpeg, random.Next(55, 85));
        return file.ToArray();
    }

    private static void AddShadeAndGrain(SKBitmap photo, Random random)
    {
        var (across, down, grain) = (random.Between(0, 0.25), random.Between(0, 0.25), random.Next(4, 14));
        var (width, height) = (photo.Width, photo.Height);
        var bytes = photo.GetPixelSpan();
        for (var pixel = 0; pixel < width * height; pixel++)
        {
            var light = 0.95f - (across * (pixel % width) / width) - (down * (pixel / width) / height);
            var noise = random.Next(-grain, grain + 1);
            for (var channel = pixel * 4; channel < (pixel * 4) + 3; channel++)
            {
                bytes[channel] = (byte)Math.Clamp((bytes[channel] * light) + noise, 0, 255);
            }
        }
    }
}
