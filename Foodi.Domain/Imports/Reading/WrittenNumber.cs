using System.Globalization;
using System.Text.RegularExpressions;

namespace Foodi.Domain.Imports.Reading;

/// <summary>A number as a cell has it, read both ways: with a decimal point, and with a decimal comma.</summary>
/// <param name="WithPoint">Null if it cannot be read so.</param>
/// <param name="Words">What stands around it, such as a unit or a currency; without currency signs.</param>
internal sealed partial record WrittenNumber(decimal? WithPoint, decimal? WithComma, string Words)
{
    private const decimal Largest = 1e15m;

    public bool IsAmbiguous => WithPoint is not null && WithComma is not null && WithPoint != WithComma;

    /// <summary>The decimal mark that this number proves, if it does.</summary>
    public string? Mark => WithComma is null ? ImportOptions.Point : WithPoint is null ? ImportOptions.Comma : null;

    /// <returns>Null if it is no number.</returns>
    public static WrittenNumber? Read(Cell cell)
    {
        var text = cell.Text ?? "";
        if ((cell.IsExact || !text.AsSpan().ContainsAnyExceptInRange('0', '9')) && Plain(text) is { } exact)
        {
            return new WrittenNumber(exact, exact, "");
        }

        if (text.Length > 60 || Shape().Match(string.Concat(text.Select(AsAscii)).Trim()) is not { Success: true } shape)
        {
            return null;
        }

        var sign = shape.Groups["minus"].Success ? -1 : 1;
        var digits = shape.Groups["digits"].Value;
        var words = string.Concat(shape.Groups["words"].Captures.Select(part => part.Value)).Trim();
        var (point, comma) = shape.Groups["over"].Success
            ? (Fraction(shape), Fraction(shape))
            : (Parse(digits, '.', ',', shape.Groups["power"].Value), Parse(digits, ',', '.', shape.Groups["power"].Value));
        return (point ?? comma) is null
            ? null
            : new WrittenNumber(sign * point, cell.IsExact ? sign * point : sign * comma, words);
    }

    private static decimal? Fraction(Match shape) =>
        Plain(shape.Groups["under"].Value) is > 0 and var under
            ? (Plain(shape.Groups["whole"].Value) ?? 0) + (Plain(shape.Groups["over"].Value) / under)
            : null;

    // A separator counts as one of thousands only between proper groups, which in India are of two.
    private static decimal? Parse(string digits, char mark, char thousands, string power)
    {
        var parts = digits.Split(mark);
        var groups = parts[0].Split(thousands, ' ', '\'');
        var grouped = groups is [_]
            || (groups is [[not '0', ..] and { Length: <= 3 }, .. var middle, { Length: 3 }]
                && (middle.All(group => group.Length == 3) || middle.All(group => group.Length == 2)));
        return grouped && parts.Length <= 2 && (power == "" || groups is [_])
            ? Plain($"{string.Concat(groups)}.{parts.ElementAtOrDefault(1)}{power}")
            : null;
    }

    private static decimal? Plain(string text)
    {
        const NumberStyles Style =
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return decimal.TryParse(text, Style, CultureInfo.InvariantCulture, out var number) && Math.Abs(number) <= Largest
            ? number
            : null;
    }

    private static string AsAscii(char c) => c switch
    {
        '¼' => " 1/4",
        '½' => " 1/2",
        '¾' => " 3/4",
        '−' or '–' => "-",
        '’' or '٬' => "'",
        '¢' => "cents",
        '٫' or '．' => ".",
        '，' => ",",
        _ when char.IsDigit(c) => $"{(int)char.GetNumericValue(c)}",
        _ when char.IsWhiteSpace(c) => " ",
        _ when char.GetUnicodeCategory(c) is UnicodeCategory.CurrencySymbol or UnicodeCategory.Format => "",
        _ => $"{c}",
    };

    [GeneratedRegex(
        """
        ^ (?<minus>[-(])? \+? \ * (?<words>\p{L}[\p{L}. ]*)? (?<minus>-)?
        (?: (?:(?<whole>\d+)\ +)? (?<over>\d+)/(?<under>\d+) | (?<digits>[.,]?\d(?:[\d.,' ]*\d)?) (?<power>[eE][-+]?\d+)? )
        (?: [.,]-+ | [.,] | (?<minus>-) )? (?<words>[\p{L}\p{M}%/. ]*) \)? $
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Shape();
}
