using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Lines;

/// <summary>
/// Tells goods by where their code and their name stand. "Soup base" and "Recipe card" have the words of labels, and a
/// short code looks like any number.
/// </summary>
internal static class Likeness
{
    private const int Compared = 12;
    private const int LeastCodeLength = 3;

    public static List<Entry> Marked(List<Entry> entries)
    {
        var goods = (
            from entry in entries
            where entry is { Meaning: Meaning.Unknown, IsDescribed: true }
            let code = entry.Tokens.FirstOrDefault(Units.IsCode)
            where code is not null
            select (Entry: entry, Code: code)).ToList();
        return entries.ConvertAll(entry =>
        {
            var near = goods.Where(other => other.Entry.Amount != entry.Amount)
                .OrderBy(other => Math.Abs(other.Entry.Main.Index - entry.Main.Index))
                .Take(Compared)
                .ToList();
            var codes = CodesOf(entry, entries);
            var alike = near.Count(other => IsLike(entry, codes, other.Entry, other.Code));
            return alike > 0 && alike * 2 >= near.Count ? entry.AsCoded() : entry;
        });
    }

    private static bool IsLike(Entry entry, List<Token> codes, Entry goods, Token code) =>
        NameOf(entry) is { } name
        && Math.Abs(name.Box.Left - NameOf(goods)!.Box.Left) < name.CharacterWidth
        && codes.Exists(token =>
            Math.Min(Math.Abs(token.Box.Left - code.Box.Left), Math.Abs(token.Box.Right - code.Box.Right))
                < token.CharacterWidth / 2);

    // A sum's row may have a count where the codes are. "436 Yogurt Total" has other words, and sums up nothing.
    private static List<Token> CodesOf(Entry entry, List<Entry> entries)
    {
        var hasSumWord = Vocabulary.Sum.In(entry.Main.Label);
        var mayBeName = entry.Meaning == Meaning.SomeTotal && !SumsUpThoseAbove(entry, entries);
        return
        [
            .. entry.Tokens.Where(token => Units.IsCode(token)
                || (token.Text.All(char.IsAsciiDigit) && (!hasSumWord || (mayBeName && token.Text.Length >= LeastCodeLength)))),
        ];
    }

    private static bool SumsUpThoseAbove(Entry entry, List<Entry> entries)
    {
        var left = entry.Amount.Value;
        foreach (var above in entries.TakeWhile(other => other.Amount != entry.Amount).Reverse())
        {
            left -= above.Amount.Value;
            if (left == 0)
            {
                return true;
            }
        }

        return false;
    }

    private static Token? NameOf(Entry entry) => entry.Main.Phrases
        .Where(phrase => phrase.Tokens.Any(Entry.IsName))
        .MaxBy(phrase => phrase.Letters)?.Tokens
        .FirstOrDefault(token => token.Letters > 1);
}
