using System.Text;

namespace Foodi.Domain.Reading.Words;

/// <summary>The words that a PDF's letters make.</summary>
/// <param name="QuarterTurns">How often the page was turned anticlockwise, so that most of its text is upright.</param>
internal sealed record DrawnText(PageWords Page, int QuarterTurns)
{
    private const double MaxTiltInDegrees = 4;

    // These are fractions of the font's size. A space is 0.22 to 0.33 of it, and kerning stays under 0.1.
    private const double WordGap = 0.15;
    private const double Overlap = 0.3;
    private const double SameBaseline = 0.2;
    private const double Overprint = 0.1;

    /// <param name="glyphs">In the order in which they are drawn.</param>
    public static DrawnText Of(IReadOnlyList<Glyph> glyphs, double width, double height)
    {
        var turns = Enumerable.Range(0, 4).MaxBy(turn => glyphs.Count(glyph => RunsAlong(glyph, turn)));
        var (across, down) = turns % 2 == 0 ? (width, height) : (height, width);

        // What runs another way is a watermark, a stamp or a note in the margin.
        List<Glyph> upright = [];
        foreach (var glyph in glyphs)
        {
            var (x, y) = turns switch
            {
                0 => (glyph.X, glyph.Y),
                1 => (glyph.Y, width - glyph.X),
                2 => (width - glyph.X, height - glyph.Y),
                _ => (height - glyph.Y, glyph.X),
            };
            if (RunsAlong(glyph, turns) && glyph.Size > 0 && x + glyph.Advance >= 0 && x < across && y > 0 && y <= down)
            {
                upright.Add(glyph with { X = x, Y = y });
            }
        }

        List<Word> words = [.. Rows(Runs(upright)).SelectMany(row => Joined(WithoutOverprints(row))).Select(ToWord)];
        return new DrawnText(new PageWords(across, down, words, IsRecognised: false), turns);
    }

    private static bool RunsAlong(Glyph glyph, int turns) =>
        Math.Abs(Math.IEEERemainder(glyph.Angle - (90 * turns), 360)) <= MaxTiltInDegrees;

    // The order of drawing keeps a name that runs over into the next column apart from that column's figures.
    private static List<Run> Runs(List<Glyph> glyphs)
    {
        List<Run> runs = [];
        Run? open = null;
        foreach (var glyph in glyphs)
        {
            if (string.IsNullOrWhiteSpace(glyph.Text))
            {
                open?.EndWithSpace();
                open = null;
            }
            else if (open is not null && open.Last.Text == glyph.Text && IsOverprint(open.Last, glyph))
            {
                continue;
            }
            else if (open is not null && Follows(open.Last, glyph))
            {
                open.Glyphs.Add(glyph);
            }
            else
            {
                runs.Add(open = new Run([glyph]));
            }
        }

        return runs;
    }

    private static bool IsOverprint(Glyph first, Glyph second) =>
        Math.Abs(second.X - first.X) <= Math.Min(Overprint * first.Size, first.Advance / 2)
        && Math.Abs(second.Y - first.Y) <= Overprint * first.Size;

    private static bool Follows(Glyph before, Glyph next) =>
        Math.Abs(next.Y - before.Y) <= SameBaseline * before.Size
        && Math.Max(before.Size, next.Size) <= 1.6 * Math.Min(before.Size, next.Size)
        && (next.X - before.X - before.Advance) / before.Size is >= -Overlap and <= WordGap;

    private static List<List<Run>> Rows(List<Run> runs)
    {
        List<List<Run>> rows = [];
        foreach (var run in runs.OrderBy(run => run.First.Y))
        {
            if (rows is [] || run.First.Y - rows[^1][0].First.Y > SameBaseline * run.First.Size)
            {
                rows.Add([]);
            }

            rows[^1].Add(run);
        }

        return rows;
    }

    // Programs with no bold font draw the text again, a hair to the side.
    private static List<Run> WithoutOverprints(List<Run> row)
    {
        List<Run> kept = [];
        foreach (var run in row.OrderBy(run => run.First.X))
        {
            if (kept is [] || !IsOverprint(kept[^1].First, run.First) || kept[^1].Text != run.Text)
            {
                kept.Add(run);
            }
        }

        return kept;
    }

    // A word can be drawn in pieces, and out of order.
    private static List<Run> Joined(List<Run> row)
    {
        List<Run> joined = [];
        foreach (var run in row)
        {
            if (joined is [.., { EndsInSpace: false } before]
                && Follows(before.Last, run.First)
                && Math.Abs(run.First.X - before.Right) <= 0.03 * before.Last.Size)
            {
                before.Append(run);
            }
            else
            {
                joined.Add(run);
            }
        }

        return joined;
    }

    // The box goes by the font and not the letters' shapes, so that all words of a row are level.
    private static Word ToWord(Run run) => new(
        Plain(run.Text),
        new Box(run.First.X, run.First.Y - (0.8 * run.First.Size), run.Right, run.First.Y + (0.2 * run.First.Size)));

    // This parts ligatures, and leaves "½" and "m²" as they are. Some fonts give a soft hyphen for a minus.
    private static string Plain(string text) => Ascii.IsValid(text) ? text : string.Concat(
        text.EnumerateRunes().Select(letter => letter.Value switch
        {
            >= 0xFB00 and <= 0xFB06 => letter.ToString().Normalize(NormalizationForm.FormKC),
            0xAD => "-",
            _ => letter.ToString(),
        }));

    private sealed class Run(List<Glyph> glyphs)
    {
        public List<Glyph> Glyphs { get; } = glyphs;

        public bool EndsInSpace { get; private set; }

        public Glyph First => Glyphs[0];

        public Glyph Last => Glyphs[^1];

        public double Right => Last.X + Last.Advance;

        public string Text => string.Concat(Glyphs.Select(glyph => glyph.Text));

        public void EndWithSpace() => EndsInSpace = true;

        public void Append(Run next)
        {
            Glyphs.AddRange(next.Glyphs);
            EndsInSpace = next.EndsInSpace;
        }
    }
}
