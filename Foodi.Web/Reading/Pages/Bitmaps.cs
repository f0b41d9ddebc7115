using Foodi.Domain.Reading;
using SkiaSharp;

namespace Foodi.Web.Reading.Pages;

internal static class Bitmaps
{
    /// <summary>An A4 page then has about 140 dots to the inch, at which small print can still be read.</summary>
    public const int PicturePixels = 1_900_000;

    /// <summary>More than this makes no letter clearer to the recogniser.</summary>
    public const int WorkingPixels = 8_000_000;

    private const int MaxSide = 12_000;

    /// <summary>Upright by its EXIF mark, on white, and no larger than is of use.</summary>
    public static SKBitmap Decode(byte[] file)
    {
        var damaged = new UnreadableException("This picture is damaged. Take it again, or send it again.");
        using var data = SKData.CreateCopy(file);
        using var codec = SKCodec.Create(data) ?? throw damaged;
        if ((long)codec.Info.Width * codec.Info.Height > IPaperReader.MaxPixels)
        {
            throw new UnreadableException(
                $"This picture has over {IPaperReader.MaxPixels / 1_000_000} megapixels. Take it at a lower resolution.");
        }

        // A JPEG can be decoded at a fraction of its size, which saves most of the memory.
        var size = codec.GetScaledDimensions((float)Math.Min(1, Shrinking(codec.Info.Size, WorkingPixels) + 0.07));
        using var stored = new SKBitmap(size.Width, size.Height, SKColorType.Bgra8888, SKAlphaType.Premul);
        if (codec.GetPixels(stored.Info, stored.GetPixels()) != SKCodecResult.Success)
        {
            throw damaged;
        }

        var upright = codec.EncodedOrigin switch
        {
            SKEncodedOrigin.TopRight => SKMatrix.CreateScale(-1, 1),
            SKEncodedOrigin.BottomRight => SKMatrix.CreateScale(-1, -1),
            SKEncodedOrigin.BottomLeft => SKMatrix.CreateScale(1, -1),
            SKEncodedOrigin.LeftTop => new SKMatrix(0, 1, 0, 1, 0, 0, 0, 0, 1),
            SKEncodedOrigin.RightTop => new SKMatrix(0, -1, 0, 1, 0, 0, 0, 0, 1),
            SKEncodedOrigin.RightBottom => new SKMatrix(0, -1, 0, -1, 0, 0, 0, 0, 1),
            SKEncodedOrigin.LeftBottom => new SKMatrix(0, 1, 0, -1, 0, 0, 0, 0, 1),
            _ => SKMatrix.Identity,
        };
        return stored.Transformed(upright, WorkingPixels);
    }

    /// <summary>The whole of it, on white, shrunk if it would have more than so many pixels.</summary>
    public static SKBitmap Transformed(this SKBitmap source, SKMatrix matrix, int maxPixels)
    {
        var bounds = matrix.MapRect(source.Info.Rect);
        var scale = (float)Math.Min(1, Shrinking(bounds.Size, maxPixels));
        return source.Drawn(
            matrix.PostConcat(SKMatrix.CreateScaleTranslation(scale, scale, -bounds.Left * scale, -bounds.Top * scale)),
            bounds.Width * scale,
            bounds.Height * scale);
    }

    public static SKBitmap Drawn(this SKBitmap source, SKMatrix matrix, float width, float height)
    {
        var drawn = new SKBitmap(Whole(width), Whole(height), SKColorType.Bgra8888, SKAlphaType.Premul);

        // An image shares the pixels of a bitmap that cannot change, and would copy those of any other.
        source.SetImmutable();
        using var image = SKImage.FromBitmap(source);
        using var canvas = new SKCanvas(drawn);
        canvas.Clear(SKColors.White);
        canvas.SetMatrix(matrix);
        canvas.DrawImage(image, 0, 0, new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Nearest));
        return drawn;

        static int Whole(float length) => Math.Max(1, (int)Math.Round(length));
    }

    public static PagePicture ToPicture(this SKBitmap bitmap)
    {
        using var jpeg = bitmap.Encode(SKEncodedImageFormat.Jpeg, 70);
        return new PagePicture(jpeg.ToArray(), bitmap.Width, bitmap.Height);
    }

    /// <summary>The factor that gives something of this size so many pixels.</summary>
    public static double Shrinking(SKSize size, int pixels) => Math.Min(
        Math.Sqrt(pixels / ((double)size.Width * size.Height)),
        MaxSide / Math.Max(size.Width, size.Height));
}
