namespace Foodi.Domain.Reading.Layout.Text;

/// <summary>Tokens that stand close together on a row, as those of one cell do.</summary>
internal sealed class Phrase(IReadOnlyList<Token> tokens)
{
    private const double WidestSpace = 1.5;

    public IReadOnlyList<Token> Tokens => tokens;

    public Box Box { get; } = Boxes.Around(tokens);

    public string Text => Token.Join(tokens);

    public int Letters => tokens.Sum(token => token.Letters);

    public Label Label => field ??= new(tokens);

    /// <summary>Divides tokens, which are in order from the left, at each gap that is wider than a space.</summary>
    public static List<Phrase> Split(IEnumerable<Token> tokens)
    {
        List<List<Token>> groups = [];
        foreach (var token in tokens)
        {
            if (groups is [] || groups[^1][^1].GapTo(token) > WidestSpace)
            {
                groups.Add([]);
            }

            groups[^1].Add(token);
        }

        return [.. groups.Select(group => new Phrase(group))];
    }
}
