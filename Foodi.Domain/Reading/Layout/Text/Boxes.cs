namespace Foodi.Domain.Reading.Layout.Text;

internal static class Boxes
{
    public static double Width(this Box box) => box.Right - box.Left;

    public static double Height(this Box box) => box.Bottom - box.Top;

    public static double Middle(this Box box) => (box.Top + box.Bottom) / 2;

    /// <summary>The width that two boxes share, seen from above. It is negative by the gap between them.</summary>
    public static double Overlap(this Box box, Box other) =>
        Math.Min(box.Right, other.Right) - Math.Max(box.Left, other.Left);

    public static Box With(this Box box, Box other) => new(
        Math.Min(box.Left, other.Left),
        Math.Min(box.Top, other.Top),
        Math.Max(box.Right, other.Right),
        Math.Max(box.Bottom, other.Bottom));

    public static Box Around(IEnumerable<Token> tokens) => tokens.Select(token => token.Box).Aggregate(With);

    /// <summary>Where some characters of a word are, if all are equally wide.</summary>
    public static Box Part(this Word word, int start, int length)
    {
        var character = word.Box.Width() / word.Text.Length;
        var left = word.Box.Left + (start * character);
        return word.Box with { Left = left, Right = left + (length * character) };
    }
}
