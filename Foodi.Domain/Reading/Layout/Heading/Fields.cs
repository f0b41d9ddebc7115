using System.Text.RegularExpressions;
using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Heading;

/// <summary>Finds the text that follows a label, on its row or beneath it.</summary>
internal static class Fields
{
    /// <summary>For each place where the label is printed, the text after it and then the text below it.</summary>
    /// <param name="label">It is matched against folded text, a phrase at a time.</param>
    public static IEnumerable<string> After(Regex label, IReadOnlyList<Row> rows)
    {
        foreach (var (place, row) in rows.Index())
        {
            foreach (var (column, phrase) in row.Phrases.Index())
            {
                foreach (Match match in label.Matches(Label.Fold(phrase.Text)))
                {
                    var rest = phrase.Text[(match.Index + match.Length)..].TrimStart(' ', ':', '.', '#');
                    var next = row.Phrases.Skip(column + 1).Select(other => other.Text.TrimStart(' ', ':', '#'));
                    yield return rest != "" ? rest : next.FirstOrDefault(text => text != "", "");

                    var box = new Word(phrase.Text, phrase.Box).Part(match.Index, match.Length);
                    foreach (var below in rows.Skip(place + 1).Take(2).Where(other => other.IsNear(row, 2.5)))
                    {
                        yield return Under(box, below);
                    }
                }
            }
        }
    }

    private static string Under(Box box, Row row) =>
        row.Phrases.Where(phrase => phrase.Box.Overlap(box) > 0).MaxBy(phrase => phrase.Box.Overlap(box)) is { } under
            ? Token.Join(under.Tokens.SkipWhile(token => under.Tokens.Count > 3 && token.Box.Right < box.Left))
            : "";
}
