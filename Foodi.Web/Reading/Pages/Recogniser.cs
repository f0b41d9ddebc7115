using System.Runtime.InteropServices;
using Foodi.Domain.Reading;
using Microsoft.ML.OnnxRuntime;
using RapidOcrNet;
using SkiaSharp;
using Box = Foodi.Domain.Reading.Box;

namespace Foodi.Web.Reading.Pages;

/// <summary>Reads the words on a picture, on the calling thread. It loads its models when it first needs them.</summary>
internal sealed class Recogniser : IDisposable
{
    /// <summary>The search for text takes time and memory in proportion to this.</summary>
    private const int SearchPixels = 2_600_000;

    private const int StripHeight = 48;

    private readonly Lazy<(TextDetector Finder, TextRecognizer Reader)> models = new(Load);

    /// <param name="file">A JPEG, PNG or WebP.</param>
    public ScannedPage Read(byte[] file)
    {
        using var picture = Bitmaps.Decode(file);
        return Read(picture);
    }

    public ScannedPage Read(SKBitmap picture)
    {
        var strips = FindText(picture);
        var direction = Straightening.DirectionOf(strips);
        if (Math.Abs(direction) < 0.2)
        {
            return Read(picture, strips);
        }

        // The model joins letters into words less well when they are far from level.
        using var turned = picture.Transformed(SKMatrix.CreateRotation(-direction), 2 * Bitmaps.WorkingPixels);
        return Read(turned, FindText(turned));
    }

    public void Dispose()
    {
        if (models.IsValueCreated)
        {
            models.Value.Finder.Dispose();
            models.Value.Reader.Dispose();
        }
    }

    private ScannedPage Read(SKBitmap picture, List<TextStrip> strips)
    {
        var straight = strips is [] ? SKMatrix.Identity : Straightening.Of(picture, strips, DirectionOf(picture, strips));
        var level = strips.ConvertAll(strip => strip.Mapped(straight).Level());
        var frame = FrameOf(straight.MapRect(picture.Info.Rect), level);
        var scale = (float)Math.Min(1, Bitmaps.Shrinking(frame.Size, Bitmaps.PicturePixels));
        var onPage = SKMatrix.CreateScaleTranslation(scale, scale, -frame.Left * scale, -frame.Top * scale);
        using var page = picture.Drawn(straight.PostConcat(onPage), frame.Width * scale, frame.Height * scale);
        List<Word> words = [.. level.SelectMany(strip => WordsOf(ReadStrip(picture, straight, strip), strip.Mapped(onPage)))];
        words.AddRange([.. LoneMarks.On(page, words).SelectMany(mark => DigitAt(mark, picture, straight.PostConcat(onPage)))]);
        return new ScannedPage(new PageWords(page.Width, page.Height, words, IsRecognised: true), page.ToPicture());
    }

    private IEnumerable<Word> DigitAt(SKRect mark, SKBitmap picture, SKMatrix toPage)
    {
        var strip = new TextStrip(
            new(mark.MidX - mark.Height, mark.MidY), new(mark.MidX + mark.Height, mark.MidY), 1.8f * mark.Height);
        return WordsOf(ReadStrip(picture, toPage, strip), strip).Where(word => word.Text is [>= '1' and <= '9']);
    }

    // The text with a wide margin, which leaves out most of the table that the paper lies on.
    private static SKRect FrameOf(SKRect whole, List<TextStrip> strips)
    {
        if (strips.Count < 10)
        {
            return whole;
        }

        var text = new SKRect(
            strips.Min(strip => strip.Start.X),
            strips.Min(strip => strip.Middle.Y - strip.Height),
            strips.Max(strip => strip.End.X),
            strips.Max(strip => strip.Middle.Y + strip.Height));
        return SKRect.Intersect(whole, SKRect.Inflate(text, 0.08f * text.Width, 0.08f * text.Width));
    }

    private List<TextStrip> FindText(SKBitmap picture)
    {
        // The model takes sides that are multiples of 32. Small print in a small picture is found better when enlarged.
        var scale = Math.Min(2, Bitmaps.Shrinking(picture.Info.Size, SearchPixels));
        var (width, height) = (Side(picture.Width), Side(picture.Height));
        var matrix = SKMatrix.CreateScale((float)width / picture.Width, (float)height / picture.Height);
        using var small = picture.Drawn(matrix, width, height);
        var boxes = models.Value.Finder.GetTextBoxes(
            small,
            new ScaleParam(width, height, width, height),
            boxScoreThresh: 0.4f,
            boxThresh: 0.25f,
            unClipRatio: 1.6f) ?? [];
        return [.. boxes.Select(box => TextStrip.Of(box.BoxPoints).Mapped(matrix.Invert())).Where(strip => strip.Height > 2)];

        int Side(int length) => 32 * Math.Max(1, (int)Math.Round(length * scale / 32));
    }

    // Text that is upside down is read with less confidence.
    private float DirectionOf(SKBitmap picture, List<TextStrip> strips)
    {
        var direction = Straightening.DirectionOf(strips);
        var samples = strips.OrderBy(strip => Math.Abs((strip.Length / strip.Height) - 7)).Take(6).ToList();
        var isUpright = samples.Sum(Confidence) >= samples.Sum(strip => Confidence(strip.Reversed()));
        return isUpright ? direction : direction + MathF.PI;

        float Confidence(TextStrip strip) =>
            ReadStrip(picture, SKMatrix.Identity, strip).CharScores?.Sum(score => score - 0.7f) ?? 0;
    }

    private TextLine ReadStrip(SKBitmap picture, SKMatrix straight, TextStrip strip)
    {
        // A long strip is found with a wide margin, which makes its letters so small that repeated digits run together.
        strip = strip.IsLong ? strip with { Height = 0.8f * strip.Height } : strip;
        using var cut = picture.Drawn(
            straight.PostConcat(strip.ToCorner(StripHeight)),
            Math.Clamp(strip.Length * StripHeight / strip.Height, 16, 100 * StripHeight),
            StripHeight);
        return models.Value.Reader.GetTextLine(cut);
    }

    // The model says in which of its narrow columns it saw each character. It often leaves out a wide space.
    private static IEnumerable<Word> WordsOf(TextLine line, TextStrip strip)
    {
        if (line is not { Chars: [_, ..] letters, CharCols: { } columns, CharScores: { } scores } || scores.Average() < 0.5)
        {
            yield break;
        }

        var steps = columns.Zip(columns.Skip(1), (left, right) => right - left).Order().ToList();
        var pitch = steps.Count < 3 ? 2.5f : Math.Max(2, steps[steps.Count / 2]);
        for (var (first, last) = (0, 0); last < letters.Length; last++)
        {
            if (string.IsNullOrWhiteSpace(letters[last]))
            {
                first = last + 1;
            }
            else if (last + 1 == letters.Length
                || string.IsNullOrWhiteSpace(letters[last + 1])
                || columns[last + 1] - columns[last] > (2 * pitch) + 1)
            {
                var left = strip.At(Math.Max(0, columns[first] + 0.5f - (pitch / 2)) / line.ColCount);
                var right = strip.At(Math.Min(1, (columns[last] + 0.5f + (pitch / 2)) / line.ColCount));
                var (middle, half) = ((left.Y + right.Y) / 2, 0.38 * strip.Height);
                yield return new Word(
                    string.Concat(letters[first..(last + 1)]),
                    new Box(left.X, middle - half, right.X, middle + half));
                first = last + 1;
            }
        }
    }

    private static (TextDetector, TextRecognizer) Load()
    {
        // ONNX Runtime reports to Microsoft unless it finds this as it starts. .NET's own setter does not reach it.
        if (!OperatingSystem.IsWindows() && SetEnvironment([.. "ORT_DISABLE_TELEMETRY\0"u8], [.. "1\0"u8], 1) != 0)
        {
            throw new InvalidOperationException("ONNX Runtime's telemetry could not be turned off.");
        }

        OrtEnv.Instance().DisableTelemetryEvents();
        using var options = RapidOcr.GetDefaultSessionOptions(numThread: 1);
        options.GraphOptimizationLevel = GraphOptimizationLevel.ORT_ENABLE_ALL;
        options.EnableMemoryPattern = false;
        var (finder, reader) = (new TextDetector(), new TextRecognizer());
        finder.InitModel(Model(RapidOcr.DefaultDetModelPath), options);
        reader.InitModel(Model(RapidOcr.DefaultRecModelPath), Model(RapidOcr.DefaultKeysFilePath), options);
        return (finder, reader);

        static string Model(string name) => Path.Combine(AppContext.BaseDirectory, "models", name);
    }

    [DllImport("libc", EntryPoint = "setenv")]
    private static extern int SetEnvironment(byte[] name, byte[] value, int overwrite);
}
