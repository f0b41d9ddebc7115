namespace Foodi.Domain.Reading.Layout.Totals;

/// <summary>A figure, and what it adds to the total. A discount is often printed without its sign.</summary>
internal sealed record Term(Figure Figure, decimal Value);

/// <summary>One way to read a document: its lines, charges and taxes, and the total that they should come to.</summary>
internal sealed record Tally(Body Body, IReadOnlyList<Term> Charges, IReadOnlyList<Term> Taxes, Term? Total)
{
    public bool LinesIncludeTax { get; init; }

    public decimal Tax => Taxes.Sum(tax => tax.Value);

    public decimal Charged => Body.Sum + Charges.Sum(charge => charge.Value);

    public decimal? Difference => Total?.Value - Charged - (LinesIncludeTax ? 0 : Tax);
}
