using Foodi.Domain.Reading.Layout.Lines;
using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Totals;

/// <summary>Tries the readings of a document against its printed totals.</summary>
internal static class Tallies
{
    private const int TotalsTried = 8;
    private const int EndsTried = 16;

    /// <summary>The best tally that comes to a total, or else the likeliest. Null if there is no table.</summary>
    public static Tally? Best(List<Table> tables, List<Figure> figures, PaperKind kind)
    {
        var bodies = tables.SelectMany(table => Ends(table, figures).Select(end => new Body(table, end, figures))).ToList();
        return bodies.SelectMany(body => Totals(body).SelectMany(total => Fitting(body, total, kind))).MaxBy(Merit)
            ?? Likeliest(bodies, kind);
    }

    /// <summary>The figure that looks most like the total, whatever the lines come to.</summary>
    public static Figure? Total(IEnumerable<Figure> figures) => figures
        .Where(figure => figure.Meaning >= Meaning.SomeTotal && figure.Size > 0)
        .MaxBy(figure => (figure.Meaning, figure.Size));

    // A table ends near the end of the document, or before the total of its first copy.
    private static IEnumerable<int> Ends(Table table, List<Figure> figures)
    {
        var total = Total(figures)?.Row.Index;
        return table.Ends.Where(end => table.Lines[end - 1].LastRow < total).TakeLast(EndsTried)
            .Union(table.Ends.TakeLast(EndsTried));
    }

    private static IEnumerable<Figure> Totals(Body body)
    {
        var labelled = body.Outside.FindAll(figure => figure.Size > 0
            && (figure.Meaning >= Meaning.Total || (figure.Meaning == Meaning.SomeTotal && figure.Row.Index > body.LastRow)));
        return labelled is []
            ? Placed(body)
            : labelled.OrderByDescending(figure => (figure.Meaning, figure.Place)).DistinctBy(figure => figure.Size).Take(TotalsTried);
    }

    // On a printed form the labels are a picture. The total is then the last amount, and no amount is above it in size.
    // OCR can miss a total altogether, and would leave a subtotal in that place.
    private static IEnumerable<Figure> Placed(Body body) =>
        body.Below.FindAll(figure => figure.Meaning is not (Meaning.Note or Meaning.Account)) is [.., var last] figures
        && !last.Token.Number!.IsRecognised
        && figures.TrueForAll(figure => figure.Size <= last.Size)
        && (last is { Meaning: Meaning.Unknown, Row.Label.Words: [] } || (last.Meaning == Meaning.Net && !Vocabulary.Subtotal.In(new(last.Label))))
            ? [last]
            : [];

    private static IEnumerable<Tally> Fitting(Body body, Figure figure, PaperKind kind)
    {
        var total = Signed(figure, body, kind);
        var taxes = Extras.Taxes(body).ToList();
        var bySum = taxes.ToLookup(set => set.Sum(tax => tax.Value));
        foreach (var charges in Extras.Charges(body, figure))
        {
            var untaxed = new Tally(body, charges, [], total);
            var gap = untaxed.Difference!.Value;
            var tally = gap != 0
                ? bySum[gap].Select(set => untaxed with { Taxes = set }).FirstOrDefault()
                : taxes.Where(set => IsIncluded(set, body, total))
                    .Select(set => untaxed with { Taxes = set, LinesIncludeTax = true })
                    .FirstOrDefault(untaxed);
            if (tally is not null && Math.Abs(tally.Tax) * 2 <= figure.Size && !Doubts.Any(tally, figure))
            {
                yield return tally;
            }
        }
    }

    // A credit note may give its sign to the lines or to the total alone.
    private static Term Signed(Figure total, Body body, PaperKind kind) =>
        new(total, kind == PaperKind.CreditNote && body.Sum != 0 ? Math.Sign(body.Sum) * total.Size : total.Value);

    private static bool IsIncluded(List<Term> taxes, Body body, Term total)
    {
        var tax = taxes.Sum(term => term.Value);
        var labels = taxes.ConvertAll(term => new Label(term.Figure.Label));
        var bases = taxes.Sum(term => term.Figure.Rate is { } rate ? term.Value * (100 + rate) / rate : 0);
        return body.Printed(total.Value + tax) is null
            && (new[] { total.Value, body.Sum }.Any(gross =>
                    body.Printed(gross - tax) is not null || Math.Abs(bases - gross) < 0.3m * taxes.Count)
                || labels.TrueForAll(label => Vocabulary.Including.In(label) || Vocabulary.OfWhich.In(label)));
    }

    private static IComparable Merit(Tally tally) => (
        tally.Total!.Figure.Meaning >= Meaning.Total,
        tally.Charges.Count > 0 && tally.Charges[^1].Figure.Place < tally.Total.Figure.Place ? Overtaken(tally) : 0,
        tally.Body.Lines.Count(line => line.Multiplies),
        tally.Body.Below.Exists(figure => figure.Value == tally.Body.Sum && figure.Size != tally.Total.Figure.Size),
        tally.Body.Evidence,
        !tally.LinesIncludeTax);

    // Deposits are often added after the total with tax, and what is then due is the document's total.
    private static int Overtaken(Tally tally) => tally.Body.Below.Any(figure => figure.Meaning >= Meaning.Total
        && figure.Place < tally.Charges[^1].Figure.Place
        && figure.Value == tally.Total!.Value - tally.Charges[^1].Value) ? 1 : 0;

    // The lines that multiply out, and then whichever charges and taxes leave the least unexplained.
    private static Tally? Likeliest(List<Body> bodies, PaperKind kind) =>
        (from body in bodies
         let figure = Total(body.Outside)
         let total = figure is null ? null : Signed(figure, body, kind)
         from charges in figure is null ? [[]] : Extras.Charges(body, figure).Take(1)
         from taxes in Extras.Taxes(body).Take(3).DefaultIfEmpty([])
         let isIncluded = total is not null && taxes is not [] && IsIncluded(taxes, body, total)
         let tally = new Tally(body, charges, taxes, total) { LinesIncludeTax = isIncluded }
         select tally.Difference == 0 ? tally with { Total = null } : tally)
        .MaxBy(tally => (
            tally.Total is not null,
            tally.Body.Printed(tally.Body.Sum) is { Meaning: >= Meaning.Net } && !tally.Body.LeftOut.Any(line => line.Multiplies && line.HasCode),
            tally.Total is null ? 0 : -Math.Round(Math.Abs(tally.Difference!.Value) * 5 / tally.Total.Figure.Size),
            tally.Body.Evidence,
            -Math.Abs(tally.Difference ?? 0)));
}
