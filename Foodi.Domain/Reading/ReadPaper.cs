namespace Foodi.Domain.Reading;

internal enum PaperKind
{
    Invoice,
    CreditNote,
}

/// <summary>One line, with its figures and signs as the document gives them.</summary>
/// <param name="Quantity">What was shipped, in <paramref name="Unit"/>. Null if the line has none.</param>
/// <param name="Unit">As printed, such as "CS" or "kg". For XML it is the word for its code.</param>
/// <param name="UnitPrice">As printed, or for XML of one unit. It can be of a piece in the pack, or of a weight.</param>
internal sealed record PaperLine(
    string Description,
    string? Code,
    decimal? Quantity,
    string? Unit,
    decimal? UnitPrice,
    decimal Total)
{
    /// <summary>What one of the quantity holds, as printed in a column of its own, such as "6x2 KG".</summary>
    public string? Pack { get; init; }

    /// <summary>Of all of it, where the price is of a weight and the quantity counts something else.</summary>
    public decimal? Weight { get; init; }

    public string? WeightUnit { get; init; }

    /// <summary>Its total without tax, if the document's lines have the tax in them and it says enough to take that out.</summary>
    public decimal? NetTotal { get; init; }

    /// <summary>It is a discount, a duty or a deposit on a row of its own, which belongs to the goods above it.</summary>
    public bool BelongsToLineAbove { get; init; }

    public Spot? Spot { get; init; }
}

/// <summary>Something below the lines that is neither a line nor tax, such as carriage. A discount is negative.</summary>
internal sealed record PaperCharge(string Description, decimal Total);

/// <summary>
/// An invoice or a credit note as a reader found it. Every figure is one that the document has, with its sign there,
/// and is null if it was not found. It is stored as JSON.
/// </summary>
internal sealed record ReadPaper(PaperKind Kind, IReadOnlyList<PaperLine> Lines, IReadOnlyList<PaperCharge> Charges)
{
    public string? SupplierName { get; init; }

    /// <summary>Only those that the document gives as the seller's.</summary>
    public IReadOnlyList<string> TaxNumbers { get; init; } = [];

    public string? Number { get; init; }

    public DateOnly? Date { get; init; }

    public DateOnly? DueOn { get; init; }

    /// <summary>An ISO 4217 code. Null if the document has none, or only a sign that several share.</summary>
    public string? Currency { get; init; }

    public bool HasDollarSigns { get; init; }

    /// <summary>Of the lines and the charges, without tax.</summary>
    public decimal? NetTotal { get; init; }

    public decimal? TaxTotal { get; init; }

    /// <summary>With tax, and before any payment is taken off.</summary>
    public decimal? Total { get; init; }

    public bool LinesIncludeTax { get; init; }

    /// <summary>By how much its total is above its lines, charges and tax. Null if it has no total or no lines.</summary>
    public decimal? Difference() => Lines is []
        ? null
        : (Total ?? (NetTotal + (TaxTotal ?? 0)))
            - Lines.Sum(line => line.Total)
            - Charges.Sum(charge => charge.Total)
            - (LinesIncludeTax ? 0 : TaxTotal ?? 0);

    public bool AddsUp() => Difference() == 0;

    /// <summary>Its code or its sign, if that is not a restaurant's own.</summary>
    public string? CurrencyBesides(Currency own) =>
        Currency is null ? (HasDollarSigns && !own.IsWrittenWithDollarSign ? "$" : null)
        : Currency == own.Code ? null
        : Currency;
}
