using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Totals;

/// <summary>
/// The sets of charges and of taxes that could lie between the lines and a total. A document often prints both the
/// parts and their sum, so not all of them count. Only neighbours are combined: free choice would fit by chance.
/// </summary>
internal static class Extras
{
    private const int MostFigures = 8;
    private const int MostUnknown = 3;

    public static IEnumerable<List<Term>> Charges(Body body, Figure total)
    {
        var named = body.Below.Where(figure => figure.Meaning is Meaning.Charge or Meaning.Discount && figure.Size > 0)
            .GroupBy(figure => (figure.Row, figure.Label), (_, onRow) => onRow.Last())
            .Take(MostFigures)
            .ToList();
        var unknown = Unknown(body, total);
        var sets = Runs(named).Append([]).ToList();
        return sets
            .Concat(unknown is [] ? [] : sets.Select(set => set.Concat(unknown).OrderBy(figure => figure.Place).ToList()))
            .SelectMany(set => Signs(set, body));
    }

    public static IEnumerable<List<Term>> Taxes(Body body)
    {
        var taxes = body.Outside.FindAll(figure => figure.Meaning == Meaning.Tax && figure.Size > 0);
        var proved = taxes.Where(tax => tax.IsProved).DistinctBy(tax => (tax.Size, tax.Rate)).ToList();
        var others = taxes.Where(tax => !tax.IsProved).TakeLast(MostFigures).ToList();
        return new[] { proved }.Concat(Runs(others)).Concat(Runs([.. taxes.TakeLast(MostFigures)]))
            .Where(set => set is not [])
            .Select(set => set.ConvertAll(tax => new Term(tax, body.Sum < 0 ? -tax.Size : Signed(tax, set))));
    }

    // The tax on returned empties is negative beside the tax on the goods.
    private static decimal Signed(Figure tax, List<Figure> set) => set.Exists(other => other.Value > 0) ? tax.Value : tax.Size;

    /// <summary>All of them, all but one, and each shorter run of neighbours.</summary>
    private static IEnumerable<List<Figure>> Runs(List<Figure> figures) =>
        (from length in Enumerable.Range(1, figures.Count).Reverse()
         from start in Enumerable.Range(0, figures.Count - length + 1)
         select figures.GetRange(start, length))
        .Concat(figures.Skip(1).SkipLast(1).Select(omitted => figures.FindAll(figure => figure != omitted)));

    private static IEnumerable<List<Term>> Signs(List<Figure> charges, Body body)
    {
        var lowered = charges.ConvertAll(charge =>
            new Term(charge, charge.Meaning == Meaning.Discount ? -Math.Sign(body.Sum) * charge.Size : charge.Value));
        yield return lowered;
        if (lowered.Exists(term => term.Value != term.Figure.Value))
        {
            yield return charges.ConvertAll(charge => new Term(charge, charge.Value));
        }
    }

    // An amount with a label of no known meaning is a charge only on the way from the lines' sum to the total.
    private static List<Figure> Unknown(Body body, Figure total)
    {
        var first = body.Below.Find(figure => figure.Size == total.Size && figure.Meaning >= Meaning.SomeTotal) ?? total;
        var ladder = body.Below.FindAll(figure => figure.Place < first.Place
            && (figure.Row == first.Row || figure.Token.Box.Overlap(first.Token.Box) > 0));
        var steps = ladder[(ladder.FindLastIndex(figure => figure.Value == body.Sum && figure.Meaning != Meaning.Unknown) + 1)..];
        var unknown = steps.FindAll(figure => figure.Meaning == Meaning.Unknown && figure.Size > 0 && figure.Value != body.Sum);
        var followsSubtotal = steps.Count < ladder.Count;
        var mayBeLines = body.LeftOut.Any(line => line.IsArticle && unknown.Exists(figure => figure.Token == line.Amount))
            || (!followsSubtotal && (body.Evidence <= 0 || steps.Exists(figure => figure.Meaning >= Meaning.Net)));
        return unknown.Count <= MostUnknown && !mayBeLines ? unknown : [];
    }
}
