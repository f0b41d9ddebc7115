using Foodi.Domain.Reading;

namespace Foodi.Domain.Drafts.Matching;

/// <summary>A paper's money as the books take it: positive, without tax, and in the restaurant's currency.</summary>
/// <param name="Lines">One for each of the paper's. One that is part of another's price, or no stock, has zero.</param>
internal sealed record DraftSums(IReadOnlyList<decimal> Lines, decimal OtherCosts, decimal Tax, decimal? Total)
{
    /// <summary>Some suppliers print a credit note with every sign turned.</summary>
    public static int SignOf(ReadPaper paper) => (paper.Total ?? paper.Lines.Sum(line => line.Total)) < 0 ? -1 : 1;

    /// <param name="meanings">One for each line. Null where it is still to be asked.</param>
    /// <param name="rate">What one of the paper's currency is in the restaurant's.</param>
    public static DraftSums Of(ReadPaper paper, IReadOnlyList<LineMeaning?> meanings, Currency currency, decimal rate)
    {
        var sign = SignOf(paper);
        var (tax, total) = (Booked(paper.TaxTotal ?? 0), paper.Total ?? (paper.NetTotal + (paper.TaxTotal ?? 0)));
        var (net, charges) = WithoutTax(paper);
        var (lines, other) = (net.ConvertAll(Booked), Booked(charges));

        // What rounding leaves over goes to the largest line, so that a paper that added up still does.
        if (paper.AddsUp())
        {
            lines[lines.IndexOf(lines.Max())] += Booked(total!.Value) - tax - other - lines.Sum();
        }

        int? goods = null;
        foreach (var (i, meaning) in meanings.Index())
        {
            if (meaning is null or LineMeaning.Goods)
            {
                goods = i;
            }
            else if (meaning == LineMeaning.PartOfLineAbove && goods is { } above)
            {
                (lines[above], lines[i]) = (lines[above] + lines[i], 0);
            }
            else
            {
                // A deposit can stand between goods and their duty. Any other cost has the rows below it to itself.
                goods = paper.Lines[i].BelongsToLineAbove ? goods : null;
                (other, lines[i]) = (other + lines[i], 0);
            }
        }

        return new DraftSums(lines, other, tax, total is null ? null : Booked(total.Value));

        decimal Booked(decimal amount) =>
            currency.Round(Math.Clamp(amount, -Currency.MaxPrice, Currency.MaxPrice) * sign * rate);
    }

    // Lines that do not say their own tax share what is left of the paper's.
    private static (List<decimal> Lines, decimal Charges) WithoutTax(ReadPaper paper)
    {
        var charges = paper.Charges.Sum(charge => charge.Total);
        if (!paper.LinesIncludeTax || paper.TaxTotal is not { } tax)
        {
            return ([.. paper.Lines.Select(line => line.Total)], charges);
        }

        var taxLeft = tax - paper.Lines.Sum(line => (line.Total - line.NetTotal) ?? 0);
        var unsaid = charges + paper.Lines.Where(line => line.NetTotal is null).Sum(line => line.Total);
        var share = Math.Abs(taxLeft) < Math.Abs(unsaid) ? 1 - (taxLeft / unsaid) : 1;
        return ([.. paper.Lines.Select(line => line.NetTotal ?? (line.Total * share))], charges * share);
    }
}
