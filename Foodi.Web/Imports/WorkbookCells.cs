using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;
using Foodi.Domain.Imports.Reading;

namespace Foodi.Web.Imports;

/// <summary>Turns a workbook's values into cells that read as they show.</summary>
internal static partial class WorkbookCells
{
    public static Cell CellAt(this IExcelDataReader row, int column) => row.GetValue(column) switch
    {
        null => default,
        string text => SheetReader.TextCell(text),
        double number => new Cell(AsShown(number, row.GetNumberFormatString(column) ?? ""), IsExact: true),
        DateTime time => new Cell(AsShown(time), IsExact: true),
        bool truth => new Cell(truth ? "TRUE" : "FALSE"),
        var other => new Cell(Convert.ToString(other, CultureInfo.InvariantCulture)),
    };

    // 50% is stored as a half, and the SKU 00123 as 123.
    private static string AsShown(double number, string format)
    {
        var digits = Decoration().Replace(format, "").Split(';')[0];
        return digits.Contains('%')
            ? (number * 100).ToString("G15", CultureInfo.InvariantCulture) + "%"
            : number.ToString(
                digits is [_, _, ..] && digits.All(c => c == '0') && number % 1 == 0 ? digits : "G15",
                CultureInfo.InvariantCulture);
    }

    // A fraction of a day can fall just short of the second that was typed.
    private static string AsShown(DateTime time) => time.AddMilliseconds(500).ToString(
        time.Year < 1910 ? "HH:mm:ss" : time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss",
        CultureInfo.InvariantCulture);

    /// <summary>The parts of a number format that are only shown: quoted or escaped text, padding and colours.</summary>
    [GeneratedRegex("""
        "[^"]*"|[\\_*].|\[[^\]]*\]
        """)]
    private static partial Regex Decoration();
}
