using System.Globalization;
using System.Text.RegularExpressions;
using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Drafts.Matching;

/// <summary>What one of a line's quantity holds, as its text says: "6x2 KG", "4 1.5KG", "4/5 LB" or "12 x 1,0l".</summary>
/// <param name="Size">Of each of the <paramref name="Count"/>.</param>
internal sealed partial record PrintedPack(int Count, decimal Size, Unit Unit)
{
    public string Key => FormattableString.Invariant($"{Count}x{Size.Trimmed()}{Unit.Symbol}");

    /// <param name="column">The pack's own, if there is one. It may have only the count, with the size in the name.</param>
    /// <returns>Null if neither says.</returns>
    public static PrintedPack? Read(string? column, string description, string? country)
    {
        var named = Find(Shape().Matches(description).Where(match => !MayBeFraction(match)), country);
        if (!int.TryParse(column, NumberStyles.None, CultureInfo.InvariantCulture, out var count) || count is 0 or > 9999)
        {
            // In a column of packs, "1/2 GAL" is one of two gallons.
            return Find(Shape().Matches(column ?? "").Where(match => match.Index == 0 || !MayBeFraction(match)), country)
                ?? named;
        }

        return named is null ? new(count, 1, Unit.Piece)
            : named.Count == count ? named
            : named with { Count = named.Count * count };
    }

    /// <returns>Null if the word is no unit, or the country does not say whose pint it is.</returns>
    public static Unit? UnitOf(string? word, string? country) =>
        word == "#" ? Unit.Of("lb") : word is not null && UnitWords.Meanings(word, country) is [var only] ? only : null;

    /// <returns>Null if it does not convert to what the ingredient is kept in.</returns>
    public Quantity? AmountOf(UnitSizes sizes) =>
        (Count * Size * sizes.SizeOf(Unit.Symbol) ?? (sizes.Own == Unit.Piece && Count > 1 ? Count : null)) is { } amount
            ? Quantity.Capped(amount * 1_000_000)
            : null;

    // A size with a count says more than one without, and of two alike the later is the pack's.
    private static PrintedPack? Find(IEnumerable<Match> shapes, string? country) => shapes
        .Select(match => Of(match.Groups, country))
        .OfType<PrintedPack>()
        .OrderBy(pack => pack.Count > 1)
        .LastOrDefault();

    private static bool MayBeFraction(Match shape) =>
        shape.Value.Contains('/', StringComparison.Ordinal)
        && (shape.Groups["count"].Value, shape.Groups["size"].Value) is ("1", "2" or "3" or "4" or "8") or ("3", "4");

    private static PrintedPack? Of(GroupCollection parts, string? country)
    {
        var (word, figure) = (parts["unit"].Value.ToUpperInvariant(), parts["size"].Value.Replace(',', '.'));
        var size = decimal.Parse(figure, CultureInfo.InvariantCulture);
        var counted = parts["count"].Success ? parts["count"] : parts["after"];
        var count = counted.Captures.Aggregate(1, (all, each) => all * int.Parse(each.Value, CultureInfo.InvariantCulture));
        var (times, unit) = word switch
        {
            "DOZ" or "DZ" or "DOZEN" => (12, Unit.Piece),
            "PK" or "PACK" => (1, Unit.Piece),
            _ => (1, UnitOf(word, country)),
        };

        // "1.000 g" is a thousand, and "1.000 kg" is one.
        times *= unit?.Size == 1 && figure is [not '0', .., '.', _, _, _] ? 1000 : 1;
        return unit is null || size == 0 || count == 0 ? null : new(count, size * times, unit);
    }

    // In a name, a number that only a space parts from the size is mostly a grade, as in "Type 405 25kg".
    // "3-4 KG" may be a range and "16/20/2 LB" may have a grade, so neither gives a pack.
    [GeneratedRegex(
        """
        (?<![0-9.,]|[0-9][-/])
        (?: (?: (?<count>[0-9]{1,2}) \s*[x×*]\s* )? (?<count>[0-9]{1,4}) \s*[x×*/]\s*
          | (?<=^|\s) (?<count>[0-9]{1,2}|^[0-9]{3}) \s+ )?
        (?<size> [0-9]{1,5} (?:[.,][0-9]{1,3})? | [.,][0-9]{1,3} ) \s*/?\s*
        (?<unit> fl\.?\s?oz | [\p{L}-[xX]]+ | \#(?![0-9]) )
        (?: \s*[x×*]\s* (?<after>[0-9]{1,4}) (?![0-9.,]) )?
        (?!\p{L})
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Shape();
}
