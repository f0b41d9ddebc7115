using System.Text.RegularExpressions;

namespace Foodi.Domain.Imports.Reading;

/// <summary>A pack's size as a price list has it in one cell: "6 x 700ml", "1/10/LB", "6/750 ml" or "25 LB".</summary>
/// <param name="Each">The size of each item, with its unit if the cell names one.</param>
internal sealed partial record WrittenPack(string? Count, string Each)
{
    public static WrittenPack Read(string text) =>
        Shape().Match(text) is { Success: true } shape && !Fraction().IsMatch(text)
        ? new WrittenPack(
            shape.Groups["count"].Value,
            $"{shape.Groups["size"].Value} {shape.Groups["unit"].Value}".Trim())
        : new WrittenPack(Count: null, text);

    /// <summary>Whether it can be a share of a unit as well as a count and a size, as "1/2 gal" can.</summary>
    public static bool IsAmbiguous(string text) => Fraction().IsMatch(text);

    [
        GeneratedRegex(
            @"^\s*(?<count>\d+)\s*[x×*/]\s*(?<size>[\d.,]+)\s*/?\s*(?<unit>[\p{L}. ]*)$",
            RegexOptions.IgnoreCase),
    ]
    private static partial Regex Shape();

    [GeneratedRegex(@"^\s*(?:1/[2348]|3/4)\s*\p{L}")]
    private static partial Regex Fraction();
}
