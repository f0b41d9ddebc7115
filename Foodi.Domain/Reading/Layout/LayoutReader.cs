using Foodi.Domain.Reading.Layout.Heading;
using Foodi.Domain.Reading.Layout.Lines;
using Foodi.Domain.Reading.Layout.Text;
using Foodi.Domain.Reading.Layout.Totals;

namespace Foodi.Domain.Reading.Layout;

/// <summary>
/// Reads an invoice or a credit note from the words on its pages, with no template for any supplier. It puts the words
/// into rows, forms several opinions on which rows are lines, and lets a printed total decide between them.
/// </summary>
internal static class LayoutReader
{
    private const int HeadingRows = 40;
    private const int RowsAtEachEnd = 120;

    private static readonly Conflict Blank = new("blank_page", "No text was found in it.");

    private static readonly Conflict Statement =
        new("not_an_invoice", "This is a statement or a payment notice, and not an invoice.");

    private static readonly Conflict NoAmounts = new("no_amounts", "No lines and no total were found in it.");

    public static Result<ReadPaper> Read(IReadOnlyList<PageWords> pages, ReadingHints hints)
    {
        var rows = Rows.Of(pages);
        if (rows is [])
        {
            return Blank;
        }

        var tables = Table.All(rows);
        var goods = tables.SelectMany(table => table.Lines).Where(line => line.IsArticle && line.Multiplies).ToList();
        var heading = rows.Take(goods.Select(line => line.Main.Index).Append(HeadingRows).Min()).ToList();
        if (IsStatement(rows, heading, tables, goods))
        {
            return Statement;
        }

        // A row that multiplies out needs no label, unless it has one, as a tax and its base may.
        var goodsRows = goods
            .Where(line => line.IsDescribed && line.Meaning is Meaning.Unknown or Meaning.Charge)
            .Select(line => line.Main)
            .ToHashSet();
        var figures = Figures.Of(rows, goodsRows);
        var kind = Titles.Kind(heading);
        var paper = Tallies.Best(tables, figures, kind) is { } tally
            ? Paper(tally, rows, kind)
            : new(kind, [], []) { Total = Candidates.Likeliest(figures)?.Value };
        if (paper is { Lines: [], Total: null })
        {
            return NoAmounts;
        }

        var ends = rows.Take(RowsAtEachEnd).Union(rows.TakeLast(RowsAtEachEnd)).Except(goodsRows).ToList();
        var dates = new Dates(ends, hints);
        var supplierName = Parties.SupplierName(heading, ends, hints.OwnName);
        return paper with
        {
            Kind = paper.Total < 0 ? PaperKind.CreditNote : kind,
            SupplierName = supplierName,
            TaxNumbers = Parties.TaxNumbers(ends, supplierName, hints.OwnName),
            Number = Titles.Number(ends, kind),
            Date = dates.Issued(),
            DueOn = dates.Due(),
            Currency = Currencies.Of(rows),
            HasDollarSigns = Currencies.HasDollarSigns(rows),
        };
    }

    private static bool IsStatement(List<Row> rows, List<Row> heading, List<Table> tables, List<Entry> goods)
    {
        var sellsGoods = goods.Exists(line => line.HasCount && !Titles.ListsInvoice(line.Main));
        var listsInvoices = tables is [{ Lines: { Count: > 1 } lines }, ..]
            && lines.Count(line => Titles.ListsInvoice(line.Main)) * 2 > lines.Count;
        var named = tables.Max(table => (int?)table.Lines.Count(line => line is { IsDescribed: true, Meaning: Meaning.Unknown }));
        var listsDocuments = rows.Count(row => Titles.ListsDocument(row) && !Entry.Describes(row)) > (named ?? 0);
        return !sellsGoods && (listsInvoices || listsDocuments || Titles.IsStatement(heading));
    }

    private static ReadPaper Paper(Tally tally, List<Row> rows, PaperKind kind)
    {
        // A corrected amount that neither its row nor the total confirms would be a guess.
        var entries = tally.Body.Lines
            .Where(line => tally.Difference == 0 || line.Multiplies || !line.Amount.Number!.IsMended)
            .ToList();
        var rates = tally.Taxes.Where(_ => tally.LinesIncludeTax).Select(tax => tax.Figure.Rate).OfType<decimal>();
        var hasTax = tally.Taxes.Count > 0
            || tally.Body.Below.Exists(figure => figure is { Meaning: Meaning.Tax, Value: 0 });
        var net = tally.Total?.Value - tally.Tax;
        return new(
            kind,
            entries is [] ? [] : PaperLines.Of(rows, entries, [.. rates.Distinct()]),
            [.. tally.Charges.Select(charge => new PaperCharge(charge.Figure.Label.Trim(' ', ':', '.'), charge.Value))])
        {
            NetTotal = net is { } amount && tally.Body.Printed(amount) is not null ? net : null,
            TaxTotal = hasTax ? tally.Tax : null,
            Total = tally.Total?.Value,
            LinesIncludeTax = tally.LinesIncludeTax,
        };
    }
}
