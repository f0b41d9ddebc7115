using System.Text.RegularExpressions;

namespace Foodi.Web.Exports;

/// <summary>
/// Keeps a spreadsheet from running text as a formula, by an apostrophe in front. Text that already looks guarded gets
/// one more, which the CSV library's own guard would not do, so that import can always take exactly one off.
/// </summary>
internal static partial class FormulaGuard
{
    public static string Add(string text) => StartsLikeFormula().IsMatch(text) ? $"'{text}" : text;

    // ="00123" is how other programs keep a spreadsheet from dropping zeros.
    public static string Remove(string text) => text switch
    {
        ['\'', .. var rest] when StartsLikeFormula().IsMatch(rest) => rest,
        ['=', '"', .. var digits, '"'] when digits is [_, ..] && digits.All(char.IsAsciiDigit) => digits,
        _ => text,
    };

    [GeneratedRegex(@"^'*[=+\-@\t\r\n＝＋－＠]")]
    private static partial Regex StartsLikeFormula();
}
