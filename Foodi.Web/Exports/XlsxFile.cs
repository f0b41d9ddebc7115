using System.Globalization;
using ClosedXML.Excel;

namespace Foodi.Web.Exports;

/// <summary>
/// A workbook of one sheet, in which text is text and numbers are numbers. It is built whole, in memory.
/// </summary>
internal static class XlsxFile
{
    public const int MaxRows = 100_000;

    public static Conflict TooManyRows { get; } =
        new("too_many_rows", "An xlsx export holds up to 100,000 rows. Take the CSV, or fewer days.");

    public static async Task<Result<byte[]>> Build(Export export, string name, CancellationToken stop)
    {
        var rows = await export.Rows.Take(MaxRows + 1).ToListAsync(stop);
        if (rows.Count > MaxRows)
        {
            return TooManyRows;
        }

        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet(name);
        foreach (var (i, header) in export.Header.Index())
        {
            Format(sheet.Column(i + 1), header, [.. rows.Take(1000).Select(row => row[i]).OfType<object>()]);
        }

        foreach (var (r, row) in rows.Prepend([.. export.Header]).Index())
        {
            foreach (var (c, value) in row.Index().Where(cell => cell.Item is not null))
            {
                sheet.Cell(r + 1, c + 1).Value = ValueOf(value!);
            }
        }

        sheet.Range(1, 1, 1, export.Header.Count).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(1);
        using var file = new MemoryStream();
        workbook.SaveAs(file);
        return file.ToArray();
    }

    private static void Format(IXLColumn column, string header, List<object> sample)
    {
        column.Width = Math.Min(sample.Append(header).Max(value => $"{value}".Length) + 2, 50);

        // Text columns are marked so, or a SKU typed into one would lose its zeros.
        if (sample.FirstOrDefault() is string or DateTime)
        {
            column.Style.NumberFormat.Format = sample[0] is string ? "@" : "yyyy-mm-dd hh:mm:ss";
        }
    }

    private static XLCellValue ValueOf(object value) => value switch
    {
        // The library takes a leading apostrophe for a mark of its own, and drops it.
        string text => text.StartsWith('\'') ? $"'{FormulaGuard.Add(text)}" : text,
        bool truth => truth ? "yes" : "no",
        DateTime time => time,
        _ => Convert.ToDouble(value, CultureInfo.InvariantCulture),
    };
}
