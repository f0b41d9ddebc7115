using System.Globalization;
using CsvHelper;

namespace Foodi.Web.Exports;

/// <summary>
/// CSV as Excel opens it: with a byte-order mark, and with semicolons where the decimal mark is a comma.
/// </summary>
internal static class CsvFile
{
    public static async Task Write(Export export, Stream output, bool decimalComma, CancellationToken stop)
    {
        var numbers = new NumberFormatInfo { NumberDecimalSeparator = decimalComma ? "," : "." };
        var options = new CsvWriterOptions { Separator = decimalComma ? ';' : ',', WriteByteOrderMark = true };

        // Not disposed after a fault, which would flush, and make the rows so far look like the whole file.
        var csv = CsvWriter.Create(output, options, leaveOpen: true);
        await csv.WriteRecordAsync([.. export.Header], stop);
        await foreach (var row in export.Rows.WithCancellation(stop))
        {
            await csv.WriteRecordAsync(Array.ConvertAll(row, value => Text(value, numbers)), stop);
        }

        await csv.DisposeAsync();
    }

    private static string Text(object? value, NumberFormatInfo numbers) => value switch
    {
        string text => FormulaGuard.Add(text),
        decimal number => number.Trimmed().ToString(numbers),
        bool truth => truth ? "yes" : "no",
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, numbers) ?? "",
    };
}
