using SkiaSharp;

namespace Foodi.Web.Reading.Pages;

/// <summary>Undoes the turn and the perspective of a photograph, by making its rows level and its columns plumb.</summary>
internal static class Straightening
{
    /// <summary>The way that most of the text runs, or its opposite, in radians.</summary>
    public static float DirectionOf(IReadOnlyList<TextStrip> strips)
    {
        // Doubling the angles makes opposite directions agree.
        var rough = MathF.Atan2(
            strips.Sum(strip => (strip.Length - strip.Height) * MathF.Sin(2 * strip.Angle)),
            strips.Sum(strip => (strip.Length - strip.Height) * MathF.Cos(2 * strip.Angle))) / 2;
        var offsets = strips.Where(strip => strip.IsLong)
            .Select(strip => MathF.IEEERemainder(strip.Angle - rough, MathF.PI))
            .Order()
            .ToList();
        return offsets is [] ? rough : rough + offsets[offsets.Count / 2];
    }

    /// <param name="direction">In which the text is read, to within a few degrees.</param>
    public static SKMatrix Of(SKBitmap picture, IReadOnlyList<TextStrip> strips, float direction)
    {
        var turn = SKMatrix.CreateTranslation(-picture.Width / 2f, -picture.Height / 2f)
            .PostConcat(SKMatrix.CreateRotation(-direction));
        var height = strips.Select(strip => strip.Height).Order().ElementAt(strips.Count / 2);
        var reach = Math.Max(picture.Width, picture.Height) / 2f;

        var (tilt, taper) = Sharpest(turn.MapPoints([.. Ink(picture, strips)]), reach, height / 8, maxTilt: 0.05f);
        var level = turn.PostConcat(new SKMatrix(1, 0, 0, -tilt, 1, 0, taper, 0, 1));

        // Columns show in the ends of the strips. They are found as rows are, with the axes changed over.
        var ends = strips.Select(strip => strip.Mapped(level).Level())
            .SelectMany(strip => new SKPoint[] { new(strip.Start.Y, strip.Start.X), new(strip.End.Y, strip.End.X) });
        var (lean, narrowing) = strips.Count < 20 ? (0, 0) : Sharpest([.. ends], reach, height / 4, maxTilt: 0.1f);
        return level.PostConcat(new SKMatrix(1, -lean, 0, 0, 1, 0, 0, narrowing, 1));
    }

    // A sample of the pixels of each strip that are well darker than its average.
    private static IEnumerable<SKPoint> Ink(SKBitmap picture, IReadOnlyList<TextStrip> strips)
    {
        var samplesPerPixel = 60_000 / strips.Sum(strip => strip.Length * strip.Height);
        var random = new Random(1);
        foreach (var strip in strips)
        {
            var back = strip.ToCorner(strip.Height).Invert();
            var samples = Enumerable.Range(0, (int)(strip.Length * strip.Height * samplesPerPixel))
                .Select(_ => back.MapPoint(random.NextSingle() * strip.Length, random.NextSingle() * strip.Height))
                .Where(point => point.X >= 0 && point.Y >= 0 && point.X < picture.Width && point.Y < picture.Height)
                .Select(point => (Point: point, Light: picture.GetPixel((int)point.X, (int)point.Y).Green))
                .ToList();
            var threshold = samples is [] ? 0 : 0.85 * samples.Average(sample => sample.Light);
            foreach (var sample in samples.Where(sample => sample.Light < threshold))
            {
                yield return sample.Point;
            }
        }
    }

    /// <summary>The tilt and taper with which (y - tilt × x) / (1 + taper × x) gathers the points into rows.</summary>
    private static (float Tilt, float Taper) Sharpest(SKPoint[] points, float reach, float bin, float maxTilt)
    {
        const float MaxTaper = 0.2f;
        bin = Math.Max(bin, reach / 2000);
        var (best, bestScore) = ((Tilt: 0f, Taper: 0f), Sharpness(points, 0, 0, reach, bin));
        var untouched = bestScore;
        foreach (var (span, steps) in new[] { (1f, 10), (0.1f, 3), (0.03f, 2) })
        {
            var around = best;
            for (var i = -steps; i <= steps; i++)
            {
                for (var j = -steps; j <= steps; j++)
                {
                    var tilt = around.Tilt + (maxTilt * span * i / steps);
                    var taper = around.Taper + (MaxTaper / reach * span * j / steps);
                    if (Sharpness(points, tilt, taper, reach, bin) is var score && score > bestScore)
                    {
                        (best, bestScore) = ((tilt, taper), score);
                    }
                }
            }
        }

        return bestScore > 1.02 * untouched ? best : (0, 0);
    }

    // The sum of the squared steps between nearby bins, which merely crowding the points together does not raise much.
    private static double Sharpness(SKPoint[] points, float tilt, float taper, float reach, float bin)
    {
        var counts = new float[(int)(4 * reach / bin) + 4];
        foreach (var point in points)
        {
            var place = (((point.Y - (tilt * point.X)) / (1 + (taper * point.X))) + (2 * reach)) / bin;
            if (place >= 0 && place < counts.Length - 1)
            {
                var below = (int)place;
                counts[below] += below + 1 - place;
                counts[below + 1] += place - below;
            }
        }

        var sum = 0.0;
        for (var i = 2; i < counts.Length; i++)
        {
            sum += (counts[i] - counts[i - 2]) * (counts[i] - counts[i - 2]);
        }

        return sum;
    }
}
