using System.Text.RegularExpressions;

namespace Foodi.Domain.Reading.Layout.Text;

/// <summary>Cuts and joins the words of a row, so that each number is one token with its sign.</summary>
internal static partial class Tokens
{
    private const double OneSpace = 1.3;
    private const double OneRecognisedSpace = 1.7;

    public static List<Token> Of(IEnumerable<Word> words, NumberStyle style)
    {
        var tokens = words.SelectMany(word => Cut(word, style)).ToList();
        var joined = Join(tokens, style, tokens.Count);
        if (joined.Count == tokens.Count || Multiplies(joined))
        {
            return joined;
        }

        // "2 120,00" is either one amount or a quantity and a price, which only the rest of the row can tell.
        var last = tokens.FindLastIndex(token => token.IsMoney);
        return new[] { Join(tokens, style, tokens.Count - last), Join(tokens, style, 0) }.FirstOrDefault(Multiplies)
            ?? joined;
    }

    private static bool Multiplies(List<Token> row) =>
        row.FindLast(token => token.IsMoney) is { } amount && Products.Plain(row, amount) is not [];

    private static IEnumerable<Token> Cut(Word printed, NumberStyle style)
    {
        var word = printed with { Text = Tidy(printed.Text) };
        if (style.Read(word.Text) is { } number)
        {
            return [new(word.Text, word.Box, number)];
        }

        var parts = Date().IsMatch(word.Text) ? Match.Empty : RunTogether().Match(word.Text);
        return parts.Success
            ? parts.Groups["part"].Captures.Select(part =>
                new Token(part.Value, word.Part(part.Index, part.Length), style.Read(part.Value)))
            : [new(word.Text, word.Box, null)];
    }

    private static string Tidy(string text) => text
        .Replace('\u2212', '-').Replace('\u2013', '-').Replace('\u00ad', '-').Replace('\u2019', '\'')
        .Replace('\u00a0', ' ').Replace('\u202f', ' ').Replace('\u2009', ' ')
        .Trim();

    /// <param name="thousandsInLast">Thousands are joined only in so many tokens at the end of the row.</param>
    private static List<Token> Join(List<Token> tokens, NumberStyle style, int thousandsInLast)
    {
        List<Token> joined = [];
        foreach (var (place, token) in tokens.Index())
        {
            var thousands = style.MaySpaceThousands && place >= tokens.Count - thousandsInLast;
            if (joined is [.., var last]
                && last.GapTo(token) <= (style.IsRecognised ? OneRecognisedSpace : OneSpace)
                && (Affixed(joined, token) ?? (thousands ? Thousands(last, token) : null)) is { } text
                && style.Read(text) is { } number)
            {
                joined[^1] = new(text, last.Box.With(token.Box), number);
            }
            else
            {
                joined.Add(token);
            }
        }

        return joined;
    }

    private static string? Affixed(List<Token> before, Token token)
    {
        var last = before[^1];

        // A dash with a word close on its other side is punctuation.
        var isSign = last.Text is "-$" or "-€" or "-£" or "(" or "($" or "$(" or "$" or "€" or "£"
            || (last.Text == "-" && (before.Count == 1 || before[^2].GapTo(last) > OneSpace));
        var isAffix = (isSign && token.Number is { Decimals: >= 2 })
            || (last.IsMoney && token.Text is "-" or "CR" or "Cr" or ")" or "€" or "$" or "€)" or "$)" or "€-")
            || (last.Number is not null && token.Text == "%")
            || (last.Text[^1] is ',' or '.' && last.Letters == 0 && token.Number is { IsRecognised: true });
        return isAffix ? last.Text + token.Text : null;
    }

    private static string? Thousands(Token first, Token second) =>
        LeadingGroups().IsMatch(first.Text) && LastGroup().IsMatch(second.Text) ? $"{first.Text} {second.Text}" : null;

    // "Amount:412.10", "TOTAL412.10", "31.4062.80", "BOTTL00012345678905" and "4410982PEAS".
    [GeneratedRegex(
        """
        ^(?:(?<part>.*(?:[:=*@_]|\.\.|\p{L}(?=[$€£])))(?<part>[-($€£]*[0-9][0-9.,]*[-)€%]*\p{L}{0,3})
          | (?<part>.*[\p{L}%)](?<![0-9][xX]))(?<part>-?[0-9][0-9.,]*[.,][0-9]{2}[-€]?)
          | (?<part>[$€£]?[0-9]{1,4}[.,][0-9]{2}[$€]?){2,3}
          | (?<part>.*\p{L}{2})(?<part>[0-9]{11,14})
          | (?<part>[0-9]{5,14})(?<part>\p{L}{3}.*))$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex RunTogether();

    [GeneratedRegex(@"[0-9]{2}\.[0-9]{2}\.[0-9]{2}")]
    private static partial Regex Date();

    [GeneratedRegex(@"^[-($€£]*[1-9][0-9]{0,2}$")]
    private static partial Regex LeadingGroups();

    [GeneratedRegex(@"^[0-9]{3}[.,][0-9]{2}")]
    private static partial Regex LastGroup();
}
