using Foodi.Domain.Reading.Layout.Lines;
using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Totals;

/// <summary>Tries the readings of a document against its printed totals.</summary>
internal static class Tallies
{
    private const int EndsTried = 16;

    /// <summary>The best tally that comes to a total, or else the nearest miss. Null if there is no table.</summary>
    public static Tally? Best(List<Table> tables, List<Figure> figures, PaperKind kind)
    {
        var totalRow = Candidates.Likeliest(figures)?.Row.Index;
        var bodies = tables
            .SelectMany(table => Ends(table, totalRow).Select(end => new Body(table, end, figures)))
            .ToList();
        var fitting =
            from body in bodies
            from total in Candidates.Of(body)
            from tally in Fitting(body, Signed(total, body, kind))
            where !Doubts.Any(tally, total)
            select tally;
        return fitting.MaxBy(Merit) ?? bodies.SelectMany(body => Missing(body, kind)).MaxBy(Nearness);
    }

    // A table ends near the end of the document, or before the total of its first copy.
    private static IEnumerable<int> Ends(Table table, int? totalRow) => table.Ends
        .Where(end => table.Lines[end - 1].LastRow < totalRow)
        .TakeLast(EndsTried)
        .Union(table.Ends.TakeLast(EndsTried));

    // A credit note may give its sign to the lines or to the total alone.
    private static Term Signed(Figure total, Body body, PaperKind kind) =>
        new(total, kind == PaperKind.CreditNote && body.Sum != 0 ? Math.Sign(body.Sum) * total.Size : total.Value);

    private static IEnumerable<Tally> Fitting(Body body, Term total)
    {
        var bySum = body.Taxes.ToLookup(taxes => taxes.Sum(tax => tax.Value));
        foreach (var charges in Charges.Sets(body, total.Figure))
        {
            var untaxed = new Tally(body, charges, [], total);
            var gap = untaxed.Difference!.Value;
            if (gap == 0)
            {
                yield return body.Taxes.Find(taxes => Taxes.AreIncluded(taxes, body, total.Value)) is { } included
                    ? untaxed with { Taxes = included, LinesIncludeTax = true }
                    : untaxed;
            }
            else if (bySum[gap].FirstOrDefault() is { } added && Math.Abs(gap) * 2 <= total.Figure.Size)
            {
                yield return untaxed with { Taxes = added };
            }
        }
    }

    // Each test counts only where those before it are equal.
    private static IComparable Merit(Tally tally) => (
        tally.Total!.Figure.Meaning >= Meaning.Total,
        HasChargeAfterTotal(tally),
        tally.Body.Lines.Count(line => line.Multiplies),
        SubtotalOf(tally) is { } subtotal ? subtotal.Meaning >= Meaning.Net ? 2 : 1 : 0,
        tally.Body.Evidence,
        !tally.LinesIncludeTax,
        tally.Body.Printed(tally.Charged) is not null,
        -tally.Charges.Sum(charge => Math.Abs(charge.Figure.Place - tally.Total.Figure.Place)));

    // A subtotal can equal the total, and is then known by the tax of zero that follows it.
    private static Figure? SubtotalOf(Tally tally) => tally.Body.Below
        .Where((figure, place) => figure.Value == tally.Body.Sum
            && (figure.Size != tally.Total!.Figure.Size
                || tally.Body.Below.ElementAtOrDefault(place + 1) is { Meaning: Meaning.Tax, Value: 0 }))
        .MaxBy(figure => figure.Meaning);

    // Deposits are often added after the total with tax, and what is then due is the document's total.
    private static bool HasChargeAfterTotal(Tally tally) => tally.Body.Below.Exists(earlier =>
        earlier.Meaning >= Meaning.Total
        && earlier.Place < tally.Total!.Figure.Place
        && earlier.Value != tally.Total.Value
        && earlier.Value == tally.Total.Value - tally.Charges
            .Where(charge => charge.Figure.Place > earlier.Place && charge.Figure.Place < tally.Total.Figure.Place)
            .Sum(charge => charge.Value));

    // A tally here that has no difference was doubted, and so it must not keep its total.
    private static IEnumerable<Tally> Missing(Body body, PaperKind kind)
    {
        if (Candidates.Likeliest(body.Outside) is not { } figure)
        {
            return [new(body, [], [], null)];
        }

        var total = Signed(figure, body, kind);
        return
            from charges in Charges.Sets(body, figure).Take(1).Append([])
            from taxes in body.Taxes.Take(3).DefaultIfEmpty([])
            let added = new Tally(body, charges, taxes, total)
            from tally in taxes is not [] && Taxes.AreIncluded(taxes, body, total.Value)
                ? new[] { added, added with { LinesIncludeTax = true } }
                : [added]
            select tally.Difference == 0 ? tally with { Total = null } : tally;
    }

    // The difference counts first in fifths of the total, so that a few missing lines do not favour a wrong column.
    private static IComparable Nearness(Tally tally) => (
        tally.Total is not null,
        tally.Body.Below.FindLast(figure => figure.Value == tally.Body.Sum && figure.Meaning >= Meaning.Net) is { } sum
            && !tally.Body.LeftOut.Any(line => line.Multiplies && (line.HasCode || line.Main.Index > sum.Row.Index)),
        -Math.Round(Math.Abs(tally.Difference * 5 / tally.Total?.Figure.Size ?? 0)),
        tally.Body.Evidence,
        -Math.Abs(tally.Difference ?? 0));
}
