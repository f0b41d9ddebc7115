using System.Text.RegularExpressions;
using Foodi.Domain.Imports.Reading;

namespace Foodi.Domain.Reading.Sheets;

internal enum RowRole
{
    /// <summary>A title, a label with its value, or a remark.</summary>
    Text,
    Line,
    Subtotal,
    Tax,
    Total,

    /// <summary>What is left to pay, which is the total only if there is no other.</summary>
    Due,
    Payment,
}

/// <summary>A row of a sheet, under the header that was last above it.</summary>
internal sealed partial class TableRow
{
    private readonly SheetRow row;
    private readonly SheetColumns? columns;

    /// <param name="columns">Null above the first header.</param>
    public TableRow(SheetRow row, SheetColumns? columns)
    {
        (this.row, this.columns) = (row, columns);
        Role = FindRole();
    }

    public int Number => row.Number;

    public IReadOnlyList<Cell> Cells => row.Cells;

    public RowRole Role { get; }

    /// <summary>It has a quantity, a price or a code, which a charge below the lines has not.</summary>
    public bool IsGoods => IsFigure(this[Meaning.Price]) || IsFigure(this[Meaning.Quantity]) || HasCode;

    /// <summary>A sum need not stand in the amounts' column.</summary>
    public Cell Sum => IsFigure(this[Meaning.Amount]) ? this[Meaning.Amount] : row.Cells.LastOrDefault(IsFigure);

    public string? Label => Text(Meaning.Description) ?? PaperText.Tidy(row.Cells.FirstOrDefault(IsLabel).Text);

    private bool HasCode => Text(Meaning.Code) is { } code && code.Any(char.IsDigit) && RoleOf(code) is null;

    public Cell this[Meaning meaning] => columns?.CellOf(row, meaning) ?? default;

    public Header? HeaderOf(Meaning meaning) => columns?.HeaderOf(meaning);

    public string? Text(Meaning meaning) => PaperText.Tidy(this[meaning].Text);

    /// <summary>A code or a number that has been through a spreadsheet can end in ".0".</summary>
    public string? Identifier(Meaning meaning) =>
        Text(meaning) is [_, .., '.', '0'] text && text[..^2].All(char.IsAsciiDigit) ? text[..^2] : Text(meaning);

    private static bool IsFigure(Cell cell) =>
        cell.Text is not null && WrittenNumber.Read(cell) is { Words.Length: <= 3 } number && number.Words != "%";

    private static bool IsLabel(Cell cell) => SheetColumns.IsWording(cell) && !IsFigure(cell);

    private static RowRole? RoleOf(string label) => Sums().Match(Header.KeyOf(label)) is { Success: true } match
        ? Enum.GetValues<RowRole>().First(role => match.Groups[role.ToString()].Success)
        : null;

    private RowRole FindRole()
    {
        // A spreadsheet's own row of sums adds up every column, the prices and codes too.
        if (RoleOf(Label ?? "") == RowRole.Total && Sum.Text is not null)
        {
            return RowRole.Total;
        }

        if (IsFigure(this[Meaning.Price]) && (IsFigure(this[Meaning.Amount]) || RoleOf(Label ?? "") is null))
        {
            return IsFigure(this[Meaning.Amount]) || IsFigure(this[Meaning.Quantity]) ? RowRole.Line : RowRole.Text;
        }

        // "Total Greek yoghurt" has a code or a price, and "Total frozen" has neither.
        List<string> labels = HasCode ? [] : [.. row.Cells.Where(IsLabel).Select(cell => cell.Text!)];
        var hasAmount = this[Meaning.Amount].Text?.Any(char.IsDigit) == true;
        return labels.Select(RoleOf).FirstOrDefault(role => role is not null) is { } named && Sum.Text is not null ? named
            : !hasAmount ? RowRole.Text
            : labels.Exists(label => SumOfGroup().IsMatch(label)) && !IsCounted() ? RowRole.Subtotal
            : labels is [] && !HasCode ? RowRole.Total
            : IsGoods || IsFigure(this[Meaning.Amount]) ? RowRole.Line
            : RowRole.Text;

        // In a table with no prices, a quantity is all that marks goods.
        bool IsCounted() => HeaderOf(Meaning.Price) is null && IsFigure(this[Meaning.Quantity]);
    }

    [GeneratedRegex(
        """
        ^(?: (?<Subtotal> subtotal | nettotal | totalnet | goodstotal
            | total(?:ex|excl|excluding|before)(?:tax|vat|gst) | totalht
               | soustotal | zwischensumme | netto(?:betrag|summe)? | summenetto | subtotaal )
          | (?<Tax> (?:total|sales|state)? (?:tax|taxes|vat|gst|hst|pst|qst|mwst|ust|tva|btw|iva)
              (?:total|amount|at)? (?:\d+percent)?
               | \d+percent (?:tax|vat|gst|mwst|ust|tva|btw|iva) )
          | (?<Total> (?:grand|invoice|document|credit|creditnote|creditmemo)? totals? | total(?:invoice|amount|credit|ttc)
               | total(?:inc|incl|including)(?:tax|vat|gst) | invoiceamount | summe
               | gesamt(?:betrag|summe)? | rechnungsbetrag
               | brutto(?:betrag)? | totaal | totale )
          | (?<Due> (?:total|amount|balance)(?:due|payable) | balance | netapayer | zahlbetrag )
          | (?<Payment> (?:amount|less)? (?:paid|payments?) (?:received)? | previousbalance ) )$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Sums();

    [GeneratedRegex(@"^(sub-?)?totals?\b|\b(sub-?)?totals?\W*$|^summe\b", RegexOptions.IgnoreCase)]
    private static partial Regex SumOfGroup();
}
