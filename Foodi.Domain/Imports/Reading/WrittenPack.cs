using System.Globalization;
using System.Text.RegularExpressions;

namespace Foodi.Domain.Imports.Reading;

/// <summary>A pack's size as a price list has it in one cell: "6 x 700ml", "1/10/LB", "15 dozen" or "25 LB".</summary>
/// <param name="Each">The size of each item, with its unit if the cell names one.</param>
internal sealed partial record WrittenPack(int? Count, string Each)
{
    public static WrittenPack Read(string text)
    {
        if (Shape().Match(text) is not { Success: true, Groups: var part })
        {
            return new WrittenPack(Count: null, text);
        }

        var count = part["count"].Success ? int.Parse(part["count"].Value, CultureInfo.InvariantCulture) : (int?)null;
        var (size, word) = (part["size"].Value, part["unit"].Value.Trim());
        return word.ToUpperInvariant().TrimEnd('.') switch
        {
            "DOZEN" or "DOZ" or "DZ" when int.TryParse(size, CultureInfo.InvariantCulture, out var dozens) =>
                new(count, FormattableString.Invariant($"{dozens * 12L} pc")),
            "PK" or "PACK" => new(count, $"{size} pc"),
            "#" => new(count, $"{size} lb"),
            "" when part["bare"].Success => new(count, $"{size} pc"),
            _ => new(count, count is null && !part["bare"].Success ? text : $"{size} {word}".Trim()),
        };
    }

    /// <summary>Whether it can be a share of a unit as well as a count and a size, as "1/2 gal" can.</summary>
    public static bool IsAmbiguous(string text) => Fraction().IsMatch(text);

    [
        GeneratedRegex(
            @"^\s*(?:(?<count>[0-9]{1,9})\s*[x×*/]|(?<bare>[x×]))?\s*(?<size>[\d.,]+)\s*/?\s*(?<unit>[\p{L}. ]*|#)$",
            RegexOptions.IgnoreCase),
    ]
    private static partial Regex Shape();

    [GeneratedRegex(@"^\s*(?:1/[2348]|3/4)\s*\p{L}")]
    private static partial Regex Fraction();
}
