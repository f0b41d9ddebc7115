using Foodi.Domain.Imports.Reading;

namespace Foodi.Domain.Reading.Sheets;

/// <summary>Reads numbers and days in the style that the sheet's own cells prove.</summary>
internal sealed class SheetFigures
{
    private const decimal Largest = 1e12m;

    private static readonly Meaning[] Numbers = [Meaning.Amount, Meaning.Price, Meaning.Quantity, Meaning.Weight];
    private static readonly string[] MonthFirstCountries = ["US", "PR", "GU", "PH", "FM", "MH", "PW"];

    private readonly string? decimalMark;
    private readonly string? dateOrder;

    public SheetFigures(List<TableRow> rows, char? separator, string? country)
    {
        var lines = rows.FindAll(row => row.Role != RowRole.Text);
        var marks = Proved(lines.SelectMany(row => Numbers.Select(meaning => WrittenNumber.Read(row[meaning])?.Mark)));
        decimalMark = marks is [var mark] ? mark : marks is [] && separator == ',' ? ImportOptions.Point : null;

        // Canada writes its dates both ways.
        var days = lines.SelectMany(row => new[] { row[Meaning.Date].Text, row[Meaning.Due].Text }).OfType<string>();
        dateOrder = Proved(days.Distinct().Select(day => WrittenTime.Read(day)?.Order)) is [var order] ? order
            : country is null or "CA" ? null
            : MonthFirstCountries.Contains(country) ? ImportOptions.MonthFirst
            : ImportOptions.DayFirst;
    }

    /// <returns>Null if the cell is empty, or has a word such as "free". An error such as #REF! is refused.</returns>
    public decimal? Number(TableRow row, Cell cell)
    {
        if (cell.Text is null || (cell.Text is not ['#', ..] && !cell.Text.Any(char.IsDigit)))
        {
            return null;
        }

        var written = WrittenNumber.Read(cell);
        var number = (decimalMark == ImportOptions.Comma ? written?.WithComma : null)
            ?? written?.WithPoint
            ?? written?.WithComma;
        var fault = number is null || Math.Abs(number.Value) >= Largest ? "is not a number"
            : written!.IsAmbiguous && decimalMark is null ? "could have decimals or thousands. Save the file as .xlsx"
            : null;
        return fault is not null
            ? throw new UnreadableException($"In row {row.Number}, \"{PaperText.Tidy(cell.Text)}\" {fault}.")
            : written!.Words.Equals("CR", StringComparison.OrdinalIgnoreCase) ? -number : number;
    }

    /// <returns>Null if it is no day, or could be either of two.</returns>
    public DateOnly? Day(string? text)
    {
        var time = WrittenTime.Read(text ?? "") switch
        {
            null => null,
            { IsAmbiguous: false } plain => plain.DayFirst ?? plain.MonthFirst,
            var either when either.IsDotted || dateOrder == ImportOptions.DayFirst => either.DayFirst,
            var either => dateOrder is null ? null : either.MonthFirst,
        };
        return time is null ? null : DateOnly.FromDateTime(time.Value);
    }

    private static List<string> Proved(IEnumerable<string?> styles) => [.. styles.OfType<string>().Distinct().Take(2)];
}
