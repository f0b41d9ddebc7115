using System.Xml.Linq;

namespace Foodi.Domain.Reading.Xml;

/// <summary>An electronic invoice by EN 16931, and the rules that its two syntaxes share.</summary>
internal static class EInvoice
{
    /// <summary>From UNTDID 1001. A correction (384) goes by its sign, and self-billing (389) is no credit.</summary>
    private static readonly string[] CreditCodes =
        ["81", "83", "261", "262", "296", "308", "381", "396", "420", "458", "502", "503", "532"];

    /// <summary>It has no lines if its profile has none.</summary>
    /// <exception cref="UnreadableException">It is damaged, or no invoice.</exception>
    public static ReadPaper Read(byte[] file)
    {
        var root = XmlTree.Load(file);

        // Peppol's access points hand a document on in an envelope.
        root = root.Name == "StandardBusinessDocument" ? root.Elements().LastOrDefault() ?? root : root;
        var paper = root.Name.LocalName switch
        {
            "Invoice" or "CreditNote" when root.One("LegalMonetaryTotal") is not null => Ubl.Read(root),
            "CrossIndustryInvoice" => Cii.Read(root),
            _ => throw new UnreadableException(
                "This XML is not an invoice or a credit note in UBL or CII, as Peppol, XRechnung and ZUGFeRD 2 have them."),
        };
        return paper.Lines.Count + paper.Charges.Count > IPaperReader.MaxLines
            ? throw new UnreadableException($"This invoice has over {IPaperReader.MaxLines} lines.")
            : paper is { Lines: [], Total: null } ? throw new UnreadableException("This XML has no lines and no total.")
            : paper.Total < 0 ? paper with { Kind = PaperKind.CreditNote }
            : paper;
    }

    public static PaperKind KindOf(string? typeCode) =>
        CreditCodes.Contains(typeCode) ? PaperKind.CreditNote : PaperKind.Invoice;

    /// <param name="total">With the line's own allowances and charges in it.</param>
    /// <param name="per">How many units the price is of.</param>
    public static PaperLine Line(
        string? name,
        string? code,
        XElement? quantity,
        decimal? price,
        decimal? per,
        decimal total) =>
        new(
            name ?? code ?? "",
            code,
            quantity.Number(),
            UnitCodes.WordFor(PaperText.Tidy((string?)quantity?.Attribute("unitCode"))),
            per is > 0 and not 1 && price is not null ? Math.Round(price.Value / per.Value, 10) : price,
            total);

    public static PaperCharge Charge(string? indicator, string? reason, decimal? amount) =>
        indicator?.ToUpperInvariant() is "TRUE" or "1"
            ? new(reason ?? "Charge", amount ?? 0)
            : new(reason ?? "Discount", -amount ?? 0);

    /// <summary>The tax may be given a second time, in the currency in which the seller keeps their books.</summary>
    public static decimal? TaxIn(string? currency, IEnumerable<XElement> amounts) => amounts
        .FirstOrDefault(amount => ((string?)amount.Attribute("currencyID") ?? currency) == currency || currency is null)
        .Number();

    /// <summary>The standard rounds what is to be paid, and not the total. Some programs round both.</summary>
    public static ReadPaper RoundedBy(this ReadPaper paper, decimal? rounding) => rounding is null or 0
        ? paper
        : paper with
        {
            Charges = [.. paper.Charges, new PaperCharge("Rounding", rounding.Value)],
            Total = paper.NetTotal + (paper.TaxTotal ?? 0) + rounding == paper.Total ? paper.Total : paper.Total + rounding,
        };

    public static IReadOnlyList<string> TaxNumbers(IEnumerable<XElement> numbers) =>
        [.. numbers.Select(number => PaperText.Tidy(number.Value)).OfType<string>().Distinct().Take(5)];
}
