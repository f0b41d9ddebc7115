using System.Globalization;
using System.IO.Compression;
using ClosedXML.Excel;
using Foodi.Domain.Imports;
using Foodi.Domain.Imports.Reading;

namespace Foodi.Web.Imports;

/// <summary>Reads one worksheet of an xlsx file. Formulas are never run: a cell is what was last saved in it.</summary>
internal static class WorkbookSheet
{
    private const int MaxUnpackedBytes = 100 * 1024 * 1024;
    private const int MaxCells = 20_000_000;

    /// <summary>The library holds a whole workbook in memory, so only one is open at a time.</summary>
    private static readonly Lock OneAtATime = new();

    public static Result<Sheet> Read(byte[] file, ImportOptions options, Func<IEnumerable<SheetRow>, HeaderFit> fit)
    {
        try
        {
            if (ObjectionToUnpacking(file) is { } objection)
            {
                return objection;
            }

            lock (OneAtATime)
            {
                var sheet = Choose(file, options[ImportOptions.Sheet], fit);

                // A large workbook leaves over 100 MB behind, on top of which the import would otherwise build.
                if (!sheet.IsRefused && sheet.Value.Rows.Count > 20_000)
                {
                    GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
                }

                return sheet;
            }
        }
        catch (Exception damaged) when (damaged is not OutOfMemoryException)
        {
            // A broken workbook makes the library throw almost anything.
            return new FaultyFile("This xlsx file cannot be read. Open it and save it again, or save it as CSV.");
        }
    }

    // By unpacking, because the sizes that an archive declares can lie.
    private static Refusal? ObjectionToUnpacking(byte[] file)
    {
        using var archive = new ZipArchive(new MemoryStream(file, writable: false));
        if (!archive.Entries.Any(entry => entry.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)))
        {
            return SheetReader.NoTable;
        }

        var (buffer, unpacked) = (new byte[256 * 1024], 0L);
        foreach (var entry in archive.Entries)
        {
            using var content = entry.Open();
            for (int read, rows = 0; (read = content.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)) > 0;)
            {
                rows += buffer.AsSpan(0, read).Count("row>"u8);
                if ((unpacked += read) > MaxUnpackedBytes)
                {
                    return new TooLarge("The workbook unpacks to over 100 MB. Split it, or save it as CSV.");
                }

                if (rows > Sheet.MaxRows + Sheet.Top)
                {
                    return Sheet.TooManyRows;
                }
            }
        }

        return null;
    }

    private static Result<Sheet> Choose(byte[] file, string? chosen, Func<IEnumerable<SheetRow>, HeaderFit> fit)
    {
        using var workbook = new XLWorkbook(new MemoryStream(file, writable: false));
        var sizes = workbook.Worksheets.Select(SizeOf).ToList();
        if (sizes.Exists(size => size.Width > Sheet.MaxColumns)
            || sizes.Sum(size => (long)size.Height * size.Width) > MaxCells)
        {
            return new TooLarge("The workbook has something far down or far to the right. Clear that, or save it as CSV.");
        }

        var sheets = workbook.Worksheets
            .Where(sheet => sheet.Visibility == XLWorksheetVisibility.Visible || sheet.Name == chosen)
            .Select(sheet => (Sheet: sheet, Fit: fit(Rows(sheet))))
            .Where(sheet => sheet.Fit.Filled > 0)
            .ToList();
        var question = new Question(
            ImportOptions.Sheet,
            "Which worksheet is it on?",
            [.. sheets.Select(sheet => new Answer(sheet.Sheet.Name, sheet.Sheet.Name))]);
        var best = sheets.FindAll(sheet => chosen is null
            ? sheet.Fit.Known == sheets.Max(other => other.Fit.Known)
            : sheet.Sheet.Name.Equals(chosen, StringComparison.OrdinalIgnoreCase));
        if (best is not [var (only, _)])
        {
            return sheets.Count == 0
                ? new Sheet([], null)
                : new FaultyFile(
                    chosen is null ? "Several worksheets could be the one." : "No worksheet has that name.",
                    question: question);
        }

        var assumed = new Assumption(question, only.Name, $"Of the workbook's sheets, only \"{only.Name}\" is read.");
        return new Sheet([.. Rows(only)], Separator: null, sheets.Count > 1 && chosen is null ? assumed : null);
    }

    private static IEnumerable<SheetRow> Rows(IXLWorksheet sheet)
    {
        // Not the library's list of used cells, which builds and sorts them all before it gives the first.
        var (height, width) = SizeOf(sheet);
        var merges =
            sheet.MergedRanges.Select(range => range.RangeAddress).ToLookup(range => range.FirstAddress.RowNumber);
        var (cells, mergedDown) = (new List<Cell>(), new (int UntilRow, Cell Cell)[width]);
        for (var number = 1; number <= height; number++)
        {
            cells.Clear();
            cells.AddRange(
                mergedDown.Select((above, i) =>
                    number <= above.UntilRow ? above.Cell : CellOf(sheet.Cell(number, i + 1))));

            // A cell that is merged downwards shows in every row, but is saved only in the first.
            foreach (var merge in merges[number].Where(merge => merge.ColumnSpan == 1
                && merge.FirstAddress.ColumnNumber <= width))
            {
                var i = merge.FirstAddress.ColumnNumber - 1;
                mergedDown[i] = (merge.LastAddress.RowNumber, cells[i]);
            }

            if (SheetReader.RowOf(number, cells, width) is { } row)
            {
                yield return row;
            }
        }
    }

    private static (int Height, int Width) SizeOf(IXLWorksheet sheet) => (
        sheet.LastRowUsed(XLCellsUsedOptions.Contents)?.RowNumber() ?? 0,
        sheet.LastColumnUsed(XLCellsUsedOptions.Contents)?.ColumnNumber() ?? 0);

    private static Cell CellOf(IXLCell cell)
    {
        var value = cell.CachedValue;
        return value.Type switch
        {
            XLDataType.Text => SheetReader.TextCell(value.GetText()),
            XLDataType.Number => new Cell(AsShown(value.GetNumber(), cell.Style.NumberFormat), IsExact: true),
            XLDataType.DateTime => new Cell(AsShown(value.GetDateTime()), IsExact: true),
            XLDataType.Blank => cell.HasFormula ? new Cell($"={cell.FormulaA1}") : default,
            _ => new Cell(value.ToString(CultureInfo.InvariantCulture)),
        };
    }

    // 50% is stored as a half, and the SKU 00123 as 123.
    private static string AsShown(double number, IXLNumberFormat format) =>
        format.NumberFormatId is 9 or 10 || format.Format.EndsWith('%')
            ? (number * 100).ToString("G15", CultureInfo.InvariantCulture) + "%"
            : number.ToString(
                format.Format is [_, _, ..] zeros && zeros.All(c => c == '0') && number % 1 == 0 ? zeros : "G15",
                CultureInfo.InvariantCulture);

    // A fraction of a day can fall just short of the second that was typed.
    private static string AsShown(DateTime time) => time.AddMilliseconds(500).ToString(
        time.Year < 1910 ? "HH:mm:ss" : time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss",
        CultureInfo.InvariantCulture);
}
