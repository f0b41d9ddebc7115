using System.Text.RegularExpressions;
using Foodi.Domain.Imports.Reading;

namespace Foodi.Domain.Reading.Sheets;

/// <summary>What the rows outside a table say of its document.</summary>
internal static partial class SheetHeading
{
    /// <summary>A value follows its label's colon, or is in the next cell, or is under it in a row of labels.</summary>
    public static Dictionary<Meaning, string> Of(List<TableRow> rows)
    {
        Dictionary<Meaning, string> values = [];
        foreach (var (r, row) in rows.Index().TakeLast(Sheet.Top))
        {
            foreach (var (c, cell) in row.Cells.Index().Where(cell => SheetColumns.IsWording(cell.Item)))
            {
                var parts = Labelled().Match(cell.Text!).Groups;
                var label = parts["label"].Value;
                if (SaysCredit(label))
                {
                    values.TryAdd(Meaning.Type, label);
                }

                if (SheetColumns.MeaningOf(label) is not { } meaning)
                {
                    continue;
                }

                string?[] places =
                [
                    parts["value"].Value,
                    row.Cells.Skip(c + 1).FirstOrDefault(next => next.Text is not null).Text,
                    row.Cells.Count > 1 ? rows.ElementAtOrDefault(r + 1)?.Cells.ElementAtOrDefault(c).Text : null,
                ];
                if (places.Select(PaperText.Tidy).FirstOrDefault(value => Suits(value, meaning)) is { } found)
                {
                    values.TryAdd(meaning, found);
                }
            }
        }

        return values;
    }

    /// <summary>The first row that is a name and nothing else.</summary>
    public static string? Title(IEnumerable<TableRow> rows, string ownName) => rows
        .Select(row => row.Cells is [var only] ? only.Text : null)
        .FirstOrDefault(text => text is not null
            && SheetColumns.IsWording(new Cell(text))
            && !NoName().IsMatch(text)
            && Header.KeyOf(text) != Header.KeyOf(ownName));

    public static bool SaysCredit(string? type) => type is not null && Credit().IsMatch(Header.KeyOf(type));

    private static bool Suits(string? value, Meaning meaning) => value is not null
        && SheetColumns.MeaningOf(value) is null
        && (meaning is Meaning.Supplier or Meaning.Type or Meaning.Currency || value.Any(char.IsDigit));

    [GeneratedRegex(@"^(?<label>[^:\d]*):?(?<value>.*)$", RegexOptions.Singleline)]
    private static partial Regex Labelled();

    [GeneratedRegex("^(?:credit(?:memo|note|nota|invoice)?(?:no|number)?|c[mnr]|gutschrift|avoir|abono|notadecredito)$")]
    private static partial Regex Credit();

    [GeneratedRegex(
        @"[:=]|\d{3}|^\W|\b(?:invoices?|credit|export(?:ed)?|report|details?|page|rechnung|gutschrift|facture|avoir)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex NoName();
}
