using System.Globalization;
using System.Text.RegularExpressions;

namespace Foodi.Domain.Reading.Layout.Text;

/// <summary>How one document prints its numbers.</summary>
/// <param name="MaySpaceThousands">No amount in it shows another way to print thousands.</param>
internal sealed partial record NumberStyle(char DecimalMark, bool MaySpaceThousands, bool IsRecognised)
{
    private const string Currency = @"(?:[$€£]|EUR|USD|CAD|CHF|GBP|(?:US|CA|C|A)\$)";

    public static NumberStyle Of(IReadOnlyList<PageWords> pages)
    {
        var amounts = pages
            .SelectMany(page => page.Words)
            .Select(word => Amount().Match(word.Text))
            .Where(match => match.Success)
            .ToList();
        var commas = amounts.Count(match => match.Groups["mark"].Value == ",");
        var mark = commas * 2 > amounts.Count ? ',' : '.';
        var marksThousands = amounts.Any(match => match.Groups["thousands"].Success);
        return new(mark, mark == ',' || !marksThousands, pages.Any(page => page.IsRecognised));
    }

    public Number? Read(string text) => Exact(text) ?? Mended(text);

    private Number? Mended(string text)
    {
        if (!IsRecognised || !Misread().IsMatch(text) || !text.Any(char.IsAsciiDigit))
        {
            return null;
        }

        var mended = string.Concat(text.Select(character => character switch
        {
            'O' or 'o' => '0',
            'l' or 'I' or '|' => '1',
            ':' or ';' => DecimalMark,
            _ => character,
        }));
        var tidied = mended.TrimStart('S').Replace(".,", ",").Replace(",.", ",");
        return Exact(tidied) is { } number ? number with { IsMended = true } : null;
    }

    private Number? Exact(string text)
    {
        if (text.Length > 24 || Shape().Match(text) is not { Success: true } match)
        {
            return null;
        }

        // "2S" is two singles from a split case.
        var suffix = text is [>= '1' and <= '9', 'S'] ? "" : match.Groups["suffix"].Value;
        var isUnit = Units.IsUnit(suffix);
        if (Digits(match.Groups["digits"].Value) is not { } number
            || (suffix is not ("" or "%") && !isUnit && (number.Decimals < 2 || suffix.Length > 2)))
        {
            return null;
        }

        var isNegative = match.Groups["minus"].Success
            || (match.Groups["open"].Success && match.Groups["close"].Success && number.Decimals == 2);
        return number with
        {
            Value = isNegative ? -number.Value : number.Value,
            IsPercent = suffix == "%",
            Unit = isUnit && !match.Groups["per"].Success ? suffix : null,
            IsRecognised = IsRecognised,
        };
    }

    private Number? Digits(string digits)
    {
        var mark = digits.LastIndexOfAny(['.', ',']);
        var (whole, fraction) = mark < 0 || IsWholeThousands(digits, mark)
            ? (digits, "")
            : (digits[..mark], digits[(mark + 1)..]);
        var plain = string.Concat(whole.Where(char.IsAsciiDigit));
        var isCode = fraction == "" && (plain.Length > 6 || plain is ['0', _, _, _, ..]);
        return isCode || plain.Length > 8 || fraction.Length > 6 || !fraction.All(char.IsAsciiDigit)
            || (plain != whole && !Grouped().IsMatch(whole))
            ? null
            : new(decimal.Parse($"0{plain}.{fraction}", CultureInfo.InvariantCulture), fraction.Length);
    }

    // OCR confuses points with commas, and a price with three decimals is commoner than a thousand of anything.
    private bool IsWholeThousands(string digits, int mark) =>
        !IsRecognised && digits[mark] != DecimalMark && Grouped().IsMatch(digits);

    [GeneratedRegex(
        @"^[*@=xX×]*" + Currency + @"?(?<open>[(<])?(?:(?<minus>-)|\+)?" + Currency + "?(?<minus>-)?"
        + @"(?<digits>[0-9](?:[0-9.,' ]*[0-9])?|[.,][0-9]+)" + Currency + @"?(?<minus>-|CR|Cr)?(?<close>[)>])?"
        + Currency + @"?(?<per>/)?(?<suffix>%|#|\p{L}{1,6})?[*)]*$")]
    private static partial Regex Shape();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(?:[.,' ][0-9]{3})+$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[-($€£]*[0-9]+(?<thousands>[.,'][0-9]{3})*(?<mark>[.,])[0-9]{2}[-)$€]*$")]
    private static partial Regex Amount();

    [GeneratedRegex(@"^[-($S€£]*[0-9OolI|,.]+[.,:;][0-9OolI|]{2,3}[-)$€]*$")]
    private static partial Regex Misread();
}
