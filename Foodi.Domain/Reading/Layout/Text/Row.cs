namespace Foodi.Domain.Reading.Layout.Text;

/// <summary>The tokens on one baseline, from the left.</summary>
/// <param name="index">Its place among the rows of the whole document.</param>
internal sealed class Row(int index, Spot spot, IReadOnlyList<Token> tokens)
{
    public int Index => index;

    public Spot Spot => spot;

    public IReadOnlyList<Token> Tokens => tokens;

    public Box Box { get; } = Boxes.Around(tokens);

    public bool HasMoney { get; } = tokens.Any(token => token.IsMoney);

    public string Text => field ??= Token.Join(tokens);

    public Label Label => field ??= new(tokens);

    public IReadOnlyList<Phrase> Phrases => field ??= Phrase.Split(tokens);

    /// <summary>It is on the same page, and the space between the two is at most so many rows high.</summary>
    public bool IsNear(Row other, double rows) =>
        spot.Page == other.Spot.Page
        && Math.Max(Box.Top - other.Box.Bottom, other.Box.Top - Box.Bottom)
            <= rows * Math.Max(tokens[^1].Box.Height(), other.Tokens[^1].Box.Height());
}
