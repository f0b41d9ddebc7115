using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Lines;

/// <summary>Finds what the rows under a line add to it: the rest of its description, and its code.</summary>
internal sealed class Wrapping(List<Row> rows, List<Cells> lines)
{
    private const int MostRows = 3;

    private static readonly Terms Remark = new("""
        lot, batch, charge, dlc, dluo, ddm, mhd, best before, use by, exp, lote, lotto, out of stock, weight, wt
        """);

    private readonly HashSet<Row> taken = [.. lines.SelectMany(cells => cells.Line.Rows)];
    private readonly double margin = lines.Max(cells => cells.Description is [.., var last] ? last.Box.Right : 0);

    public Token? CodeBelow(Cells cells) => Following(cells.Line)
        .Where(row => row.Tokens.Count <= 3 && !row.HasMoney && row.IsNear(cells.Line.Main, 1))
        .Select(row => row.Phrases[0].Tokens is [var only] ? only : null)
        .FirstOrDefault(token => token is not null && Units.IsCode(token));

    // A row continues a description if its first word would not have fitted on the row before. A title would have.
    public IEnumerable<(Row Row, Phrase Words)> Rest(Cells cells)
    {
        var (previous, end) = (cells.Line.Main, cells.Description is [.., var last] ? last : null);
        foreach (var row in Following(cells.Line))
        {
            if (end is null
                || !row.IsNear(previous, 0.9)
                || Under(cells.Description[0], row) is not { } words
                || IsRemark(words, cells.Measure)
                || IsOtherItem(row, words, cells)
                || end.Box.Right + end.CharacterWidth + words.Tokens[0].Box.Width() < margin)
            {
                yield break;
            }

            yield return (row, words);
            (previous, end) = (row, words.Tokens[^1]);
        }
    }

    private IEnumerable<Row> Following(Entry line) =>
        rows.Skip(line.Main.Index + 1).Take(MostRows).TakeWhile(row => !taken.Contains(row) || line.Rows.Contains(row));

    private static Phrase? Under(Token first, Row row) => row.Phrases.FirstOrDefault(phrase =>
        Math.Abs(phrase.Box.Left - first.Box.Left) < first.CharacterWidth * 1.5 && !Units.IsBarcode(phrase.Tokens[0]));

    private static bool IsRemark(Phrase words, Measure measure) =>
        words.Text.IndexOfAny([':', '*', '=']) >= 0
        || Remark.In(words.Label)
        || words.Tokens.Any(token => token == measure.Weight || token == measure.Price?.Token);

    // Beside the rest of a description there can only be the line's own amount, or a code of another kind.
    private static bool IsOtherItem(Row row, Phrase words, Cells cells) =>
        (row.HasMoney && !cells.Line.Rows.Contains(row))
        || row.Phrases
            .Where(phrase => phrase != words && phrase.Box.Overlap(cells.Line.Amount.Box) <= 0)
            .SelectMany(phrase => phrase.Tokens)
            .Any(token => !Units.IsCode(token) || token.Text.Length == cells.Code?.Text.Length);
}
