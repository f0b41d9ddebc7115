using System.Text.RegularExpressions;
using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Heading;

/// <summary>Reads what a document calls itself, and its number.</summary>
internal static partial class Titles
{
    private const string Invoice = @"invoice|facture|\w*rechnung|factura|fattura|factuur|fatura";

    private const string Credit = @"credit\s?(?:note|memo|invoice)|(?:facture\s?d')?avoir|note\s?de\s?credit|gutschrift"
        + @"|rechnungskorrektur|stornorechnung|(?:factura\s?)?(?:de\s?)?abono|factura\s?rectificativa"
        + @"|nota\s?d[ei]\s?credito|credit\s?(?:nota|factuur)";

    private const string NumberWord = @"(?:number|numero|nummer|num|nbr|no|nr|n\s?°|n|id)(?![a-z])\.?|\#";
    private const string ThenNumber = @"s?[-\s]?(?:\([0-9]+\)\s)?(?:" + NumberWord + ")";
    private const string NumberOf = "(?:" + NumberWord + @")\s?(?:d[aei']\s?)?(?:la\s|l')?";

    // Self-billing is a "Gutschrift" too, and is an invoice.
    public static PaperKind Kind(IReadOnlyList<Row> heading) =>
        Tallest(heading, CreditTitle()) is { } credit
        && !(Tallest(heading, InvoiceTitle()) > credit * 1.15)
        && !heading.Any(row => row.Label.Runs.Contains("selbstausgestellte"))
            ? PaperKind.CreditNote
            : PaperKind.Invoice;

    /// <summary>It calls itself a statement or a notice of payment before it calls itself an invoice.</summary>
    public static bool IsStatement(IReadOnlyList<Row> heading) =>
        heading.SelectMany(row => row.Phrases)
            .Select(phrase => Label.Fold(phrase.Text))
            .TakeWhile(text => !InvoiceTitle().IsMatch(text))
            .Any(StatementTitle().IsMatch);

    /// <summary>It names another invoice, as the rows of a statement do.</summary>
    public static bool ListsInvoice(Row row) => Listed().IsMatch(Label.Fold(row.Text));

    /// <summary>It has a number, a date and an amount.</summary>
    public static bool ListsDocument(Row row) => row.HasMoney && row.Tokens.Any(Units.IsCode) && Date().IsMatch(row.Text);

    public static string? Number(IReadOnlyList<Row> rows, PaperKind kind)
    {
        Regex[] labels = [InvoiceNumber(), InvoiceTitle(), PlainNumber()];
        return (kind == PaperKind.CreditNote ? [CreditNumber(), CreditTitle(), .. labels] : labels)
            .SelectMany(label => Fields.After(label, rows))
            .Select(text => Identifier().Match(text))
            .FirstOrDefault(match => match.Success)?.Groups["number"].Value;
    }

    private static double? Tallest(IReadOnlyList<Row> rows, Regex title) => rows
        .SelectMany(row => row.Phrases)
        .Where(phrase => title.IsMatch(Label.Fold(phrase.Text)))
        .Max(phrase => (double?)phrase.Tokens[0].Box.Height());

    [GeneratedRegex(@"^(?:(?:tax|sales|customer|original)\s?)?(?:" + Invoice + ")(?![a-z])")]
    private static partial Regex InvoiceTitle();

    [GeneratedRegex("^(?:(?:" + Credit + ")(?![a-z])|credit$)")]
    private static partial Regex CreditTitle();

    [GeneratedRegex(
        """
        ^(?:(?:account|customer|monthly|vendor)\s?)?(?:statement(?:\s?of\s?account|\s?date)?
        | (?:remittance|payment|debit|eft|ach)\s?(?:advice|notice|notification|reminder|confirmation)
        | releve(?:\s?de\s?(?:compte|factures?))? | etat\s?de\s?compte | avis\s?de\s?(?:paiement|prelevement|virement)
        | kontoauszug | zahlungs(?:avis|erinnerung) | mahnung | (?:extracto|estado)\s?de\s?cuenta | estratto\s?conto
        | rekeningoverzicht | betalingsherinnering | extrato(?:\s?de\s?conta)?)(?!\s?[a-z]{4})
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex StatementTitle();

    [GeneratedRegex(@"^(?=.*\b(?:inv|payment|" + Invoice + @")\b).*[0-9]{1,2}[-/.][0-9]{1,2}[-/.][0-9]{2}")]
    private static partial Regex Listed();

    [GeneratedRegex(@"\b(?:[0-9]{4}|[0-9]{1,2})([-/.])[0-9]{1,2}\1[0-9]{2,4}\b")]
    private static partial Regex Date();

    [GeneratedRegex(
        @"(?<!(?:original|orig\.?|ref\.?)\s)(?:(?:" + Invoice + @"|\binv\.?|\bbeleg)" + ThenNumber
        + "|" + NumberOf + "(?:" + Invoice + "))")]
    private static partial Regex InvoiceNumber();

    [GeneratedRegex("(?:" + Credit + "|credit)" + ThenNumber + "|" + NumberOf + "(?:" + Credit + ")")]
    private static partial Regex CreditNumber();

    [GeneratedRegex(@"(?:^|\)\s|^(?:document|receipt|ticket|order|transaction)\s?)(?:" + NumberWord + ")")]
    private static partial Regex PlainNumber();

    // It has a digit, and is neither a date nor an amount.
    [GeneratedRegex(
        @"^(?!(?:(?:[0-9]{1,2}[-/.]){2}[0-9]{2,4}|20[0-9]{2}-[01][0-9]-[0-3][0-9]|[0-9,.]+[.,][0-9]{2})(?:\s|$))"
        + @"(?<number>(?:[A-Z]{1,3}\s)?(?=\S*[0-9])[A-Za-z0-9][A-Za-z0-9/().\-_]{1,30}[A-Za-z0-9])")]
    private static partial Regex Identifier();
}
