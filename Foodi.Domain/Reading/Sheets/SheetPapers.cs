using Foodi.Domain.Imports.Reading;

namespace Foodi.Domain.Reading.Sheets;

/// <summary>Divides a distributor's export into its documents.</summary>
internal static class SheetPapers
{
    /// <exception cref="UnreadableException">It has no invoice, or a figure that cannot be read.</exception>
    public static List<ReadPaper> Read(Sheet sheet, ReadingHints hints)
    {
        var rows = UnderHeaders(sheet.Rows);
        var figures = new SheetFigures(rows, sheet.Separator, hints.Country);
        var documents = Divide(rows).FindAll(document => document.HasLines);
        if (documents is [])
        {
            throw new UnreadableException("This table has its headings, but no lines under them.");
        }

        // The last total of several documents is the whole file's, if no other document has as many.
        if (documents.Count > 1
            && rows.FindLast(IsTotal) is { } last
            && documents.Find(document => document.Rows.Contains(last)) is { } owner
            && documents.TrueForAll(other => other == owner || other.Rows.Count(IsTotal) < owner.Rows.Count(IsTotal))
            && rows.FindLastIndex(row => row.Role == RowRole.Line) < rows.IndexOf(last))
        {
            owner.Rows.Remove(last);
        }

        // The supplier is often named only once, at the top of the file.
        var papers = documents.ConvertAll(document => document.ToPaper(figures, hints));
        return papers.ConvertAll(paper => paper with { SupplierName = paper.SupplierName ?? papers[0].SupplierName });

        static bool IsTotal(TableRow row) => row.Role == RowRole.Total;
    }

    private static List<TableRow> UnderHeaders(IReadOnlyList<SheetRow> rows)
    {
        List<TableRow> found = [];
        SheetColumns? columns = null;
        foreach (var row in rows.TakeWhile((_, i) => columns is not null || i < Sheet.Top))
        {
            var under = new TableRow(row, columns);
            if (under.Role == RowRole.Text
                && row.Cells.Length > 1
                && new SheetColumns(row) is { Fit.IsComplete: true } header)
            {
                columns = header;
            }
            else
            {
                found.Add(under);
            }
        }

        return columns is null ? throw new UnreadableException(
                "This is not a table of invoice lines: it needs columns for the item and its amount. "
                + "Foodi reads PDF, JPEG, PNG, XML, CSV and Excel.")
            : columns.Has(Meaning.Balance) && !columns.Has(Meaning.Quantity) && !columns.Has(Meaning.Price)
                ? throw new UnreadableException("This is a statement, and not an invoice.")
            : found;
    }

    // A document's number is in a column, in each row or only its first, or else beside a label above its table.
    private static List<SheetDocument> Divide(List<TableRow> rows)
    {
        List<SheetDocument> documents = [new(null, isCredit: false)];
        var (current, above) = (documents[0], new List<TableRow>());
        foreach (var row in rows)
        {
            if (row.Role == RowRole.Text)
            {
                above.Add(row);
                continue;
            }

            var labelled = SheetHeading.Of(above);
            var own = row.Role == RowRole.Line ? row.Identifier(Meaning.Number) : null;
            if ((own ?? labelled.GetValueOrDefault(Meaning.Number)) is { } number)
            {
                var isCredit = SheetHeading.SaysCredit(row.Text(Meaning.Type) ?? labelled.GetValueOrDefault(Meaning.Type))
                    || (row.Text(Meaning.Type) is null && number == current.Number && current.IsCredit);
                var known = documents.Find(document => document.Number == number && document.IsCredit == isCredit);
                if (known is null)
                {
                    documents.Add(known = new SheetDocument(number, isCredit));
                }

                // A total can stand above the first line, before any number has been seen.
                if (!current.HasLines && current != known)
                {
                    known.Rows.AddRange(current.Rows);
                }

                current = known;
            }

            current.Rows.AddRange([.. above, row]);
            above.Clear();
            if (documents.Count > IPaperReader.MaxPapers + 1 || current.Rows.Count > IPaperReader.MaxLines)
            {
                throw new UnreadableException(
                    $"This file has over {IPaperReader.MaxPapers} documents, or one of over {IPaperReader.MaxLines} rows. "
                    + "Export fewer at a time.");
            }
        }

        current.Rows.AddRange(above.Take(Sheet.Top));
        return documents;
    }
}
