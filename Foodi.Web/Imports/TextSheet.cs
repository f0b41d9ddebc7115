using CsvHelper;
using Foodi.Domain.Imports;
using Foodi.Domain.Imports.Reading;

namespace Foodi.Web.Imports;

/// <summary>Reads text in which commas, semicolons, tabs or bars set the cells apart.</summary>
internal static class TextSheet
{
    private const string Separators = ",;\t|";

    private static readonly string[] OtherFormats = ["%PDF", "{\"", "{\n", "{\r", "{ ", "{\\rtf", "[{", "[\n", "[\r"];

    public static Result<Sheet> Read(byte[] file, ImportOptions options, Func<IEnumerable<SheetRow>, HeaderFit> fit)
    {
        var decoded = TextEncodings.Decode(file, options[ImportOptions.Encoding]);
        if (decoded.IsRefused)
        {
            return decoded.Refusal;
        }

        var (text, assumed) = decoded.Value;
        if (text.AsSpan().TrimStart().StartsWith('<') || text.StartsWith("MIME-Version:", StringComparison.Ordinal))
        {
            return SheetReader.ToSaveAgain("a web page (HTML) or XML, whatever its name says");
        }

        if (OtherFormats.Any(start => text.AsSpan().TrimStart().StartsWith(start, StringComparison.Ordinal)))
        {
            return SheetReader.NoTable;
        }

        // The library's own detection counts separators, which a title or decimal commas would mislead.
        var top = text[..Math.Min(text.Length, 256 * 1024)];
        var separator =
            Separators.Where(top.Contains).DefaultIfEmpty(',').MaxBy(mark => fit(Rows(top, mark, _ => { })).Rank);

        Refusal? refusal = null;
        var rows = Rows(text, separator, found => refusal ??= found).Take(Sheet.MaxRows + Sheet.Top + 1).ToList();
        return refusal
            ?? (rows.Count > Sheet.MaxRows + Sheet.Top
                ? Sheet.TooManyRows
                : (Result<Sheet>)new Sheet(rows, separator, assumed));
    }

    private static IEnumerable<SheetRow> Rows(string text, char separator, Action<Refusal> refuse)
    {
        var number = 0;
        using var csv = CsvReader.FromText(text, new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            SkipEmptyLines = false,
            TrimWhitespace = true,
            PoolStrings = true,

            // 12" pizza is fine, but a quote that is left open would swallow the rows after it without a word.
            OnMalformedRecord = broken =>
            {
                if (broken.Reason == CsvMalformedReason.UnterminatedQuote
                    || broken.RawRecord.AsSpan().ContainsAny('\r', '\n'))
                {
                    refuse(new FaultyFile(
                        "A quotation mark in this row is opened and not closed.",
                        (int)broken.RecordNumber));
                }
            },
        });

        List<Cell> cells = [];
        while (csv.Read())
        {
            number++;
            cells.Clear();
            for (var i = 0; i < csv.FieldCount; i++)
            {
                if (i < Sheet.MaxColumns)
                {
                    cells.Add(SheetReader.TextCell(csv.GetString(i)));
                }
                else if (!csv[i].IsEmpty)
                {
                    refuse(new FaultyFile($"This row has over {Sheet.MaxColumns} columns.", number));
                    yield break;
                }
            }

            if (SheetReader.RowOf(number, cells, csv.FieldCount) is { } row)
            {
                yield return row;
            }
        }
    }
}
