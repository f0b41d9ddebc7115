using Foodi.Domain.Imports;
using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Reading;
using Foodi.Domain.Reading.Sheets;
using Foodi.Domain.Reading.Xml;
using Foodi.Web.Imports;

namespace Foodi.Web.Reading.Files;

/// <summary>Reads XML and spreadsheets, which have no pages and need no native library.</summary>
internal static class DataFiles
{
    /// <exception cref="UnreadableException">It has no invoice that can be read.</exception>
    public static IReadOnlyList<ReadPaper> Read(byte[] file, ReadingHints hints)
    {
        if (FileTypes.Of(file) == FileType.Xml)
        {
            return [EInvoice.Read(file)];
        }

        // A workbook can have a worksheet for each invoice, and others that are none.
        var sheet = SheetOf(file, hints, []);
        var choice = sheet.IsRefused ? (sheet.Refusal as FaultyFile)?.Faults[0].Question : sheet.Value.Assumed?.Question;
        var sheets = choice is { Option: ImportOptions.Sheet }
            ? choice.Answers.Select(name => SheetOf(file, hints, [new(ImportOptions.Sheet, name.Value)]))
                .Where(each => each.IsRefused || SheetColumns.FitOf(each.Value.Rows).IsComplete)
                .DefaultIfEmpty(new Sheet([], null))
            : [sheet];
        var papers = sheets
            .SelectMany(each => each.IsRefused ? throw Unreadable(each.Refusal) : SheetPapers.Read(each.Value, hints))
            .Take(IPaperReader.MaxPapers + 1)
            .ToList();
        return papers.Count <= IPaperReader.MaxPapers
            ? papers
            : throw new UnreadableException(
                $"This file has over {IPaperReader.MaxPapers} documents. Export fewer at a time.");
    }

    private static Result<Sheet> SheetOf(byte[] file, ReadingHints hints, KeyValuePair<string, string>[] options) =>
        new SheetReader().Read(file, new ImportOptions(options), hints.Country, SheetColumns.FitOf);

    private static UnreadableException Unreadable(Refusal refusal) => new(refusal switch
    {
        _ when refusal == SheetReader.NoTable => PaperReader.UnknownFormat,
        FaultyFile { Faults: [{ Row: { } row } fault, ..] } => $"Row {row}: {fault.Message}",
        FaultyFile { Faults: [var fault, ..] } => fault.Message,
        _ => refusal.Message,
    });
}
