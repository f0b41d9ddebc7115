using SkiaSharp;

namespace Foodi.Web.Reading.Pages;

/// <summary>A run of text on a picture, as the line through its middle in the direction of reading.</summary>
internal sealed record TextStrip(SKPoint Start, SKPoint End, float Height)
{
    public float Length => SKPoint.Distance(Start, End);

    public SKPoint Middle => At(0.5f);

    /// <summary>In radians, clockwise.</summary>
    public float Angle => MathF.Atan2(End.Y - Start.Y, End.X - Start.X);

    /// <summary>A shorter one, such as a lone digit, does not show which way its text runs.</summary>
    public bool IsLong => Length >= 3 * Height;

    /// <summary>Along the longer side of a rectangle, from the left.</summary>
    public static TextStrip Of(SKPointI[] corners)
    {
        var first = SKPoint.Distance(corners[0], corners[1]) >= SKPoint.Distance(corners[1], corners[2]) ? 0 : 1;
        var (one, other) = (Between(first + 3, first), Between(first + 1, first + 2));
        var height = SKPoint.Distance(corners[first + 1], corners[first + 2]);
        return one.X <= other.X ? new(one, other, height) : new(other, one, height);

        SKPoint Between(int a, int b) =>
            new((corners[a % 4].X + corners[b % 4].X) / 2f, (corners[a % 4].Y + corners[b % 4].Y) / 2f);
    }

    public TextStrip Reversed() => new(End, Start, Height);

    public TextStrip Mapped(SKMatrix matrix)
    {
        var up = new SKPoint(MathF.Sin(Angle) * Height, -MathF.Cos(Angle) * Height);
        return new(
            matrix.MapPoint(Start),
            matrix.MapPoint(End),
            SKPoint.Distance(matrix.MapPoint(Middle), matrix.MapPoint(Middle + up)));
    }

    /// <summary>On a straight page, from left to right. A long one keeps its tilt, since paper curls.</summary>
    public TextStrip Level()
    {
        var (cos, sin) = (MathF.Abs(MathF.Cos(Angle)), MathF.Abs(MathF.Sin(Angle)));
        var half = new SKPoint(((Length * cos) + (Height * sin)) / 2, 0);
        return IsLong && sin < 0.2f
            ? Start.X <= End.X ? this : Reversed()
            : new(Middle - half, Middle + half, (Length * sin) + (Height * cos));
    }

    /// <summary>Puts it level in the top left corner, at that height.</summary>
    public SKMatrix ToCorner(float height) => SKMatrix.CreateTranslation(-Start.X, -Start.Y)
        .PostConcat(SKMatrix.CreateRotation(-Angle))
        .PostConcat(SKMatrix.CreateScaleTranslation(height / Height, height / Height, 0, height / 2));

    public SKPoint At(float fraction) =>
        new(Start.X + ((End.X - Start.X) * fraction), Start.Y + ((End.Y - Start.Y) * fraction));
}
