using System.Text.RegularExpressions;
using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Heading;

/// <summary>Reads who sent a document.</summary>
internal static partial class Parties
{
    private const int AddressRows = 4;
    private const int LetterheadRows = 9;

    private static readonly Terms LegalDetails = new("""
        iban, bic, rcs, capital, amtsgericht, hrb, hra, geschaftsfuhrer, registered, company no, kvk, registro mercantil, rea
        """);

    private static readonly Terms Buyer = new("""
        bill to, billed to, sold to, ship to, deliver to, invoice to, customer, buyer, client, livraison, livre a,
        facture a, vendu a, destinataire, kaufer, kunde, *empfanger, lieferadresse, *anschrift des kunden, cliente,
        destinatario, spett, klant, afleveradres, your vat, votre tva, ihre ust
        """);

    private static readonly Terms Seller = new("""
        seller, vendor, supplier, from, sold by, remit to, vendeur, fournisseur, verkaufer, proveedor, fornitore,
        leverancier, fornecedor
        """);

    private static readonly Terms NoName = new("""
        *invoice, facture, *rechnung, factura, fattura, *factuur, fatura, credit, avoir, gutschrift, page, seite, pagina,
        date, datum, fecha, data, copy, original, duplicata, tel, phone, fax, www, total, terms, number, nummer, thank,
        welcome, statement, description, qty, upc, due, po box
        """);

    /// <summary>The name under a label such as "Seller", or else the most prominent one that is not the buyer's.</summary>
    public static string? SupplierName(IReadOnlyList<Row> heading, IReadOnlyList<Row> rows, string ownName)
    {
        var names = (
            from row in heading
            from phrase in row.Phrases
            let name = Name(phrase)
            where name is not null && !HasName(phrase, ownName)
            where !IsUnder(Buyer, rows, row, phrase)
            select (Name: name, Row: row, Phrase: phrase, IsCompany: LegalForm().IsMatch(name))).ToList();
        var usual = heading.Select(row => row.Tokens[0].Box.Height()).Order().ElementAtOrDefault(heading.Count / 2);
        return names
            .OrderByDescending(name => name.IsCompany && IsUnder(Seller, rows, name.Row, name.Phrase))
            .ThenByDescending(name => (name.IsCompany ? 2 : 0)
                + (name.Phrase.Box.Height() > usual * 1.25 ? 2 : 0)
                + (name == names[0] ? 1 : 0))
            .Select(name => name.Name)
            .FirstOrDefault();
    }

    /// <summary>
    /// Those that stand with the seller's name or its legal details. One that stands anywhere else may be the buyer's.
    /// </summary>
    public static List<string> TaxNumbers(IReadOnlyList<Row> rows, string? supplierName, string ownName) =>
    [
        .. (from row in rows
            from Match match in TaxNumber().Matches(row.Text)
            let text = match.Groups["number"].Value
            let number = string.Concat(text.Where(char.IsAsciiLetterOrDigit))
            let phrase = row.Phrases.FirstOrDefault(phrase => phrase.Text.Contains(text), row.Phrases[0])
            where !Buyer.In(row.Label) && IsSellers(rows, row, phrase, supplierName, ownName)
            orderby !char.IsLetter(number[0])
            select number).Distinct().Take(6),
    ];

    // The nearest party that is named above it decides.
    private static bool IsSellers(IReadOnlyList<Row> rows, Row row, Phrase phrase, string? supplierName, string ownName)
    {
        var block = rows.TakeWhile(other => other.Index <= row.Index)
            .TakeLast(LetterheadRows)
            .Reverse()
            .Where(other => other.IsNear(row, LetterheadRows * 1.5))
            .SelectMany(other => other.Phrases)
            .Where(other => phrase.Box.Left - other.Box.Left is > -0.03 and < 0.25 || other.Box.Overlap(phrase.Box) > 0);
        var party = block.FirstOrDefault(other => IsBuyer(other) || HasName(other, supplierName) || Seller.Is(other.Label));
        return party is null
            ? rows.Any(other => other.IsNear(row, 1.5) && LegalDetails.In(other.Label))
            : !IsBuyer(party);

        bool IsBuyer(Phrase other) => Buyer.In(other.Label) || HasName(other, ownName);
    }

    private static bool HasName(Phrase phrase, string? name) =>
        new Label(name ?? "").Joined is { Length: > 2 } joined && phrase.Label.Joined.Contains(joined, StringComparison.Ordinal);

    private static string? Name(Phrase phrase)
    {
        var name = phrase.Text.Split([" - ", " | ", " · ", " • ", " #"], StringSplitOptions.None)[0].Trim();
        var label = new Label(name);
        return label.Joined.Length >= 3
            && char.IsLetter(name[0])
            && name.Count(char.IsAsciiDigit) <= 2
            && label.Words.Count <= 7
            && name.IndexOfAny([':', '@']) < 0
            && !NoName.In(label)
            && !Buyer.In(label)
            && !Seller.Is(label)
            ? name
            : null;
    }

    private static bool IsUnder(Terms party, IReadOnlyList<Row> rows, Row row, Phrase phrase) => rows
        .TakeWhile(other => other.Index <= row.Index)
        .TakeLast(AddressRows + 1)
        .Where(other => other.IsNear(row, AddressRows * 1.5))
        .SelectMany(other => other.Phrases)
        .Any(label => label.Tokens.Count <= 4
            && party.In(label.Label)
            && !label.Label.Words.Contains("copy")
            && phrase.Box.Left - label.Box.Left is > -0.03 and < 0.25);

    [GeneratedRegex(
        @"\b(?:inc|llc|ltd|ltee|ltée|limited|corp|corporation|co|company|lp|plc|pty|gmbh|ag|kg|ohg|e\.k|sarl|sas|sasu|eurl"
        + @"|s\.?a|s\.?l|s\.?r\.?l|s\.?p\.?a|snc|b\.?v|n\.?v|vof|lda)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex LegalForm();

    // A European VAT number or a Canadian one by its shape, and any other by its label.
    [GeneratedRegex(
        """
        (?<![A-Z0-9])(?<number>
            FR\s?[0-9A-Z]{2}(?:\s?[0-9]{3}){3} | (?:DE|GB|PT|EL|EE)(?:\s?[0-9]){9} | ATU\s?[0-9]{8}
          | BE\s?[01](?:[.\s]?[0-9]){9}
          | NL\s?[0-9]{9}\s?B[0-9]{2} | IT\s?[0-9]{11} | ES\s?[A-Z0-9][0-9]{7}[A-Z0-9] | (?:LU|DK|FI)\s?[0-9]{8}
          | IE\s?[0-9]{7}[A-Z]{1,2} | CHE-?[0-9]{3}(?:\.?[0-9]{3}){2}
          | [0-9]{5}\s?[0-9]{4}\s?RT\s?[0-9]{4} | [0-9]{10}\s?TQ\s?[0-9]{4}
        )(?!\s?[0-9]{2})
        | \b(?i:siret|siren|steuernummer|st\.?-?nr|[nc]\.?i\.?f|nipc|p\.?\s?iva|partita\siva
                |f?ein|tax\sid|abn|vat|gst|hst|tps)
          (?i:[\s.:\#/°-]|no|reg|number|hst){0,12}(?<number>[A-Z]?[0-9](?:[\s/-]?[0-9]){7,13}[A-Z]?)(?![0-9A-Z.,]|\s?RT)
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex TaxNumber();
}
