using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Totals;

/// <summary>The sets of figures that could be a document's taxes.</summary>
internal static class Taxes
{
    /// <param name="sum">Of the lines, whose sign the tax has.</param>
    public static List<List<Term>> Sets(List<Figure> figures, decimal sum)
    {
        var taxes = figures.FindAll(figure => figure is { Meaning: Meaning.Tax, Size: > 0 });
        List<List<Figure>> sets =
        [
            [.. taxes.Where(tax => tax.IsProved).DistinctBy(tax => (tax.Size, tax.Rate))],
            .. Neighbours.Sets([.. taxes.Where(tax => !tax.IsProved).TakeLast(Neighbours.Most)]),
            .. Neighbours.Sets([.. taxes.TakeLast(Neighbours.Most)]),
        ];
        return [.. sets.Where(set => set is not []).Select(set => Signed(set, sum))];
    }

    /// <summary>The document shows that these taxes are already in its lines.</summary>
    public static bool AreIncluded(List<Term> taxes, Body body, decimal total)
    {
        var tax = taxes.Sum(term => term.Value);
        var byRates = taxes.Sum(term => term.Figure.Rate is { } rate ? term.Value * (100 + rate) / rate : 0);
        return body.Printed(total + tax) is null
            && (Contains(total) || Contains(body.Sum) || taxes.TrueForAll(term => SaysIncluded(new(term.Figure.Label))));

        // A cent of tax at a low rate stands for many cents of goods.
        bool Contains(decimal gross) =>
            body.Printed(gross - tax) is not null || Math.Abs(byRates - gross) < 0.3m * taxes.Count;
    }

    private static bool SaysIncluded(Label label) => Vocabulary.Including.In(label) || Vocabulary.OfWhich.In(label);

    // The tax on returned empties is negative beside the tax on the goods, and that keeps its sign.
    private static List<Term> Signed(List<Figure> taxes, decimal sum) =>
        taxes.Exists(tax => tax.Value > 0) && taxes.Exists(tax => tax is { Value: < 0, IsProved: true })
            ? taxes.ConvertAll(tax => new Term(tax, tax.Value))
            : taxes.ConvertAll(tax => new Term(tax, sum < 0 ? -tax.Size : tax.Size));
}
