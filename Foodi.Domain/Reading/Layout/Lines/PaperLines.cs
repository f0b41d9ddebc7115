using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Lines;

/// <summary>Makes a paper's lines of the entries that were found to be lines.</summary>
internal static class PaperLines
{
    private const int MostWrappedRows = 3;

    private static readonly Terms Remark = new("""
        lot, batch, charge, dlc, dluo, ddm, mhd, best before, use by, exp, lote, lotto, out of stock, weight, wt
        """);

    /// <param name="includedRates">The rates of tax, in percent, if the amounts have the tax in them.</param>
    public static List<PaperLine> Of(List<Row> rows, IReadOnlyList<Entry> entries, IReadOnlyList<decimal> includedRates)
    {
        var grid = new Grid(rows, entries);
        var lines = entries.Select(entry => new Cells(entry, grid)).ToList();
        var margin = lines.Max(line => line.Description is [.., var last] ? last.Box.Right : 0);
        var taken = entries.SelectMany(entry => entry.Rows).ToHashSet();
        return
        [
            .. lines.Where(WasDelivered).Select((line, place) =>
            {
                var following = rows.Skip(line.Line.Main.Index + 1)
                    .TakeWhile(row => !taken.Contains(row) || line.Line.Rows.Contains(row))
                    .Take(MostWrappedRows)
                    .ToList();
                var read = Of(line, following, margin);
                return read with
                {
                    NetTotal = WithoutTax(line, includedRates),
                    BelongsToLineAbove = place > 0 && IsAdjustment(line, read.Code, lines[0]),
                };
            }),
        ];
    }

    // Free goods are a line. Goods that were out of stock, and rows of zeros, are none.
    private static bool WasDelivered(Cells line) =>
        line.Line.Amount.Value != 0 || (line.Measure.Quantity is { Value: not 0 } && line.Measure.Price is not { Value: > 0 });

    private static bool IsAdjustment(Cells line, string? code, Cells first) =>
        (line.Line.IsAdjustment && (code is null || !line.Line.Multiplies))
        || (line.Line.Amount.Value < 0 && first.Line.Amount.Value > 0 && line.Measure.Quantity is null);

    private static PaperLine Of(Cells cells, List<Row> following, double margin)
    {
        var (line, measure) = (cells.Line, cells.Measure);
        var wrapped = Wrapped(cells, following, margin).ToList();
        var words = cells.Description is [] ? line.Main.Tokens.Where(token => !token.IsMoney) : cells.Description;
        var box = line.Rows.Concat(wrapped).Select(row => row.Spot.Box).Aggregate(Boxes.With);
        return new(
            Token.Join(words.Concat(wrapped.SelectMany(row => Under(cells, row)!.Tokens))),
            (cells.Code ?? CodeBelow(cells, following))?.Text,
            measure.Quantity?.Value,
            cells.Unit,
            measure.Price?.Value,
            line.Amount.Value)
        {
            Pack = cells.Pack,
            Weight = measure.Weight?.Value,
            WeightUnit = measure.Weight is null
                ? null
                : Measure.UnitOf(measure.Weight, line) ?? line.Tokens.LastOrDefault(token => Units.IsWeight(token.Text))?.Text,
            Spot = line.Main.Spot with { Box = box },
        };
    }

    private static Token? CodeBelow(Cells cells, List<Row> following) => following
        .Where(row => row.Tokens.Count <= 3 && !row.HasMoney && row.IsNear(cells.Line.Main, 1))
        .Select(row => row.Phrases[0].Tokens is [var only] ? only : null)
        .FirstOrDefault(token => token is not null && Units.IsCode(token));

    // A row continues a description if its first word would not have fitted on the row before. A title would have.
    private static IEnumerable<Row> Wrapped(Cells cells, List<Row> following, double margin)
    {
        var (previous, end) = (cells.Line.Main, cells.Description is [.., var last] ? last : null);
        foreach (var row in following)
        {
            if (end is null
                || !row.IsNear(previous, 0.9)
                || Under(cells, row) is not { } phrase
                || row.Phrases.Any(other => other != phrase && other.Box.Overlap(cells.Line.Amount.Box) <= 0 && !other.Tokens.All(token => Units.IsCode(token) && token.Text.Length != cells.Code?.Text.Length))
                || (row.HasMoney && !cells.Line.Rows.Contains(row))
                || phrase.Tokens.Any(token => token == cells.Measure.Weight || token == cells.Measure.Price?.Token)
                || phrase.Text.IndexOfAny([':', '*', '=']) >= 0
                || Remark.In(phrase.Label)
                || end.Box.Right + end.CharacterWidth + phrase.Tokens[0].Box.Width() < margin)
            {
                yield break;
            }

            yield return row;
            (previous, end) = (row, phrase.Tokens[^1]);
        }
    }

    private static Phrase? Under(Cells cells, Row row) => row.Phrases.FirstOrDefault(phrase =>
        Math.Abs(phrase.Box.Left - cells.Description[0].Box.Left) < cells.Description[0].CharacterWidth * 1.5
        && !Cells.IsBarcode(phrase.Tokens[0]));

    // With several rates, a line's own is the one that it prints, or by which its price is above a net price beside it.
    private static decimal? WithoutTax(Cells cells, IReadOnlyList<decimal> rates)
    {
        bool IsOwn(decimal rate) => cells.Line.Tokens.Any(token => token.Number is { IsPercent: true }
            ? token.Value == rate
            : token.Number?.Decimals >= 2
                && token != cells.Measure.Price?.Token
                && cells.Measure.Price is { } price
                && Math.Abs((token.Value * (1 + (rate / 100))) - price.Value) < 0.011m);

        return (rates.Count == 1 ? rates : [.. rates.Where(IsOwn)]) is [var own]
            ? Math.Round(cells.Line.Amount.Value / (1 + (own / 100)), 2, MidpointRounding.AwayFromZero)
            : null;
    }
}
