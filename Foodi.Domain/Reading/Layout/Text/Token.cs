namespace Foodi.Domain.Reading.Layout.Text;

/// <summary>A word or a number. Its box is in page widths, so that pages of any size can be compared.</summary>
internal sealed class Token(string text, Box box, Number? number)
{
    public string Text => text;

    public Box Box => box;

    public Number? Number => number;

    public decimal Value => number?.Value ?? 0;

    public bool IsMoney { get; } = number is { Decimals: 2, IsPercent: false, Unit: null };

    public int Letters { get; } = number is null ? text.Count(char.IsLetter) : 0;

    public double CharacterWidth => box.Width() / text.Length;

    /// <summary>The space up to a token on its right, in characters.</summary>
    public double GapTo(Token next)
    {
        // OCR's boxes are tight, so that the height of the type is a surer measure than narrow letters are.
        var character = (box.Width() + next.Box.Width()) / (text.Length + next.Text.Length);
        return (next.Box.Left - box.Right) / Math.Max(character, 0.6 * Math.Min(box.Height(), next.Box.Height()));
    }

    public Token Negated() => new(text, box, number! with { Value = -Value });

    public static string Join(IEnumerable<Token> tokens) => string.Join(' ', tokens.Select(token => token.Text));
}
