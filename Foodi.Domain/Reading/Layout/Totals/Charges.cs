using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Totals;

/// <summary>The sets of charges and discounts that could lie between the lines and a total.</summary>
internal static class Charges
{
    private const int MostUnknown = 3;

    public static IEnumerable<List<Term>> Sets(Body body, Figure total)
    {
        // Goods have their own deposits and discounts, in columns of those names.
        var goods = body.LeftOut.Where(line => line is { Meaning: Meaning.Unknown, HasCode: true, IsDescribed: true })
            .Select(line => line.Main)
            .ToHashSet();

        // A summary can come first, with the lines after it.
        var named = (total.Row.Index > body.LastRow ? body.Below : body.Outside)
            .Where(figure => figure is { Meaning: Meaning.Charge or Meaning.Discount, Size: > 0 } && !goods.Contains(figure.Row))
            .GroupBy(figure => (figure.Row, figure.Label))
            .OrderBy(onRow => Math.Abs(onRow.Key.Row.Index - total.Row.Index))
            .Take(Neighbours.Most)
            .OrderBy(onRow => onRow.First().Place)
            .ToList();

        // A charge's row may have its base before it, or its tax after it.
        var sets = Neighbours.Sets(named.ConvertAll(onRow => onRow.Last())).Append([]).ToList();
        if (named.Exists(onRow => BeforeItsTax(onRow) != onRow.Last()))
        {
            sets.AddRange(Neighbours.Sets(named.ConvertAll(BeforeItsTax)));
        }

        if (Unknown(body, total) is [_, ..] unknown)
        {
            sets.AddRange(sets.ConvertAll(set => set.Concat(unknown).OrderBy(figure => figure.Place).ToList()));
        }

        return sets.Select(set => set.ConvertAll(charge => Signed(charge, body)));
    }

    private static Figure BeforeItsTax(IEnumerable<Figure> onRow) =>
        onRow.FirstOrDefault(figure => figure.Meaning == Meaning.Charge, onRow.Last());

    private static Term Signed(Figure charge, Body body) =>
        new(charge, charge.Meaning == Meaning.Discount ? -Math.Sign(body.Sum) * charge.Size : charge.Value);

    // An amount with a label of no known meaning is a charge only on the way from the lines' sum to the total.
    private static List<Figure> Unknown(Body body, Figure total)
    {
        var end = body.Below.Find(figure => figure.Size == total.Size && figure.Meaning >= Meaning.SomeTotal) ?? total;
        var inLine = body.Below.FindAll(figure =>
            figure.Place < end.Place && (figure.Row == end.Row || figure.Token.Box.Overlap(end.Token.Box) > 0));
        var subtotal = inLine.FindLastIndex(figure => figure.Value == body.Sum && figure.Meaning != Meaning.Unknown);
        var way = inLine[(subtotal + 1)..];
        var unknown = way.FindAll(figure => figure is { Meaning: Meaning.Unknown, Size: > 0 } && figure.Value != body.Sum);

        var areGoods = body.LeftOut.Any(line => line.IsArticle && unknown.Exists(figure => figure.Token == line.Amount));
        var precedeSum = way.SkipWhile(figure => !unknown.Contains(figure)).Any(figure => figure.Meaning >= Meaning.Net);
        var mayBeLines = areGoods || (subtotal < 0 && (body.Evidence <= 0 || precedeSum));
        return mayBeLines || unknown.Count > MostUnknown ? [] : unknown;
    }
}
