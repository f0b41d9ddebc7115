using System.Globalization;

namespace Foodi.Domain.Imports.Reading;

/// <summary>The user's answers to what a file leaves open, by the names that the API and the command line use.</summary>
internal sealed class ImportOptions(IEnumerable<KeyValuePair<string, string>> given)
{
    public const string Decimal = "decimal";
    public const string Dates = "dates";
    public const string Encoding = "encoding";
    public const string Sheet = "sheet";
    public const string CountedAt = "counted_at";
    public const string OpenedAt = "opened_at";
    public const string Supplier = "supplier";
    public const string References = "references";
    public const string SoldOn = "sold_on";
    public const string PricePer = "price_per";
    public const string Totals = "totals";
    public const string TillNumbers = "till_numbers";
    public const string Repeats = "repeats";
    public const string Refunds = "refunds";
    public const string Voids = "voids";
    public const string Absent = "absent";
    public const string Costs = "costs";
    public const string NoCount = "no_count";

    /// <summary>Never alone: "match.7" gives the SKU of the ingredient that row 7 of a price list is.</summary>
    public const string Match = "match";

    /// <summary>Alone, for every row that has no unit; "unit.7" is for row 7, and "unit.box" for that word.</summary>
    public const string Unit = "unit";

    /// <summary>Never alone: "column.name" gives the header or the number of the column that holds the name.</summary>
    public const string Column = "column";

    public const string Point = "point";
    public const string Comma = "comma";
    public const string DayFirst = "dmy";
    public const string MonthFirst = "mdy";
    public const string Daily = "daily";
    public const string Unique = "unique";
    public const string Continued = "continued";
    public const string Same = "same";
    public const string Other = "other";
    public const string More = "more";
    public const string Separate = "separate";
    public const string Remark = "remark";
    public const string PerLine = "line";
    public const string PerPack = "pack";
    public const string PerUnit = "unit";
    public const string OneItem = "single";
    public const string Keep = "keep";
    public const string Remove = "remove";
    public const string Replace = "replace";

    /// <summary>Says that the file has no such column, as an empty value does.</summary>
    public const string NoColumn = "none";

    public IReadOnlyDictionary<string, string> Given { get; } =
        new SortedDictionary<string, string>(given.ToDictionary(), StringComparer.Ordinal);

    public string? this[string option] => Given.GetValueOrDefault(option);

    public static string MatchOf(int row) => FormattableString.Invariant($"{Match}.{row}");

    public Refusal? Objection(ImportKind kind)
    {
        var errors = new FieldErrors();
        foreach (var (option, value) in Given)
        {
            var fault = option.Split('.', 2) switch
            {
                [Decimal] => value is Point or Comma ? null : $"Use {Point} or {Comma}.",
                [Dates] => value is DayFirst or MonthFirst ? null : $"Use {DayFirst} or {MonthFirst}.",
                [References] => value is Daily or Unique or Continued ? null : $"Use {Daily}, {Unique} or {Continued}.",
                [SoldOn or Totals or TillNumbers or Repeats or Refunds or Voids] when kind != ImportKind.Sales =>
                    "This is for sales only.",
                [Totals or TillNumbers] => value is Same or Other ? null : $"Use {Same} or {Other}.",
                [Repeats] => value is Same or More ? null : $"Use {Same} or {More}.",
                [Refunds] => value is Separate or Remark ? null : $"Use {Separate} or {Remark}.",
                [PricePer] when kind == ImportKind.Sales => value is PerUnit or PerLine ? null : $"Use {PerUnit} or {PerLine}.",
                [PricePer] => value is PerPack or PerUnit ? null : $"Use {PerPack} or {PerUnit}.",
                [Absent] => value is Keep or Remove ? null : $"Use {Keep} or {Remove}.",
                [Costs or Voids] => value is Keep or Replace ? null : $"Use {Keep} or {Replace}.",
                [NoCount] => value is PerPack or OneItem ? null : $"Use {PerPack} or {OneItem}.",
                [Match, _] when kind != ImportKind.Offers => "This is for a price list only.",
                [Match, var row] => row.All(char.IsAsciiDigit) ? null : $"Name a row by its number, as in {Match}.7.",
                [SoldOn] => IsDay(value) ? null : "Use a day, such as 2026-03-10.",
                [Unit, ..] when value == PerPack => kind == ImportKind.Count ? null : "Packs are for a count only.",
                [Unit, ..] => value == UnitWords.Own || UnitWords.Find(value) is not null
                    ? null
                    : $"Use one of: {string.Join(", ", Measures.Unit.All)}; or {UnitWords.Own}.",
                [Column, var field] => Fields.Of(kind).Any(known => known.Name == field)
                    ? null
                    : $"The columns are: {string.Join(", ", Fields.Of(kind).Select(known => known.Name))}.",
                [CountedAt] => kind == ImportKind.Count ? null : "This is for a count only.",
                [OpenedAt] => kind == ImportKind.Ingredients ? null : "This is for ingredients only.",
                [Supplier] => kind == ImportKind.Offers ? null : "This is for a price list only.",
                [Encoding or Sheet] => null,
                _ => $"The options are: {Decimal}, {Dates}, {Unit}, {Encoding}, {Sheet}, {CountedAt}, {OpenedAt}, "
                    + $"{References}, {Totals}, {TillNumbers}, {Repeats}, {Refunds}, {Voids}, "
                    + $"{SoldOn}, {PricePer}, {Supplier}, {Absent}, {Costs}, {NoCount}, {Match}.ROW and {Column}.NAME.",
            };
            if (fault is not null)
            {
                errors.Add(option, fault);
            }
        }

        return errors.Refusal;
    }

    private static bool IsDay(string text) =>
        DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
        && day.Year is >= 2000 and < 3000;
}
