using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Lines;

/// <summary>Makes a paper's lines of the entries that were found to be lines.</summary>
internal static class PaperLines
{
    /// <param name="includedRates">The rates of tax, in percent, if the amounts have the tax in them.</param>
    public static List<PaperLine> Of(List<Row> rows, List<Entry> entries, List<decimal> includedRates)
    {
        var grid = new Grid(rows, entries);
        var all = entries.ConvertAll(entry => new Cells(entry, grid));
        var wrapping = new Wrapping(rows, all);
        return
        [
            .. from cells in all.Where(WasDelivered).Index()
               let line = Of(cells.Item, wrapping)
               select line with
               {
                   NetTotal = WithoutTax(cells.Item, includedRates),
                   BelongsToLineAbove = cells.Index > 0
                       && IsAdjustment(cells.Item.Line, line, entries[0])
                       && !FollowsSum(cells.Item.Line, entries, rows),
               },
        ];
    }

    // Free goods are a line. Goods that were out of stock, and rows of zeros, are none.
    private static bool WasDelivered(Cells cells) =>
        cells.Line.Amount.Value != 0 || cells.Measure is { Quantity.Value: not 0, Price: null or { Value: 0 } };

    // A deposit with a code and a price of its own is an article, as a crate is.
    private static bool IsAdjustment(Entry entry, PaperLine line, Entry first) =>
        (entry.IsAdjustment && (line.Code is null || !entry.Multiplies))
        || (line is { Total: < 0, Quantity: null } && first.Amount.Value > 0);

    // What follows a group's sum is of the whole invoice. A page's sum can stand between goods and their deposit.
    private static bool FollowsSum(Entry entry, List<Entry> entries, List<Row> rows) =>
        entries.FindLast(other => other.IsGoods && other.Main.Index < entry.Main.Index) is { } goods
        && goods.Main.Spot.Page == entry.Main.Spot.Page
        && rows.Take(entry.Main.Index).Skip(goods.LastRow + 1).Any(row =>
            row.Tokens.Any(token => token.IsMoney && token.Box.Overlap(entry.Amount.Box) > 0)
            && Meanings.Of(row.Label) is Meaning.Running or >= Meaning.Net);

    private static PaperLine Of(Cells cells, Wrapping wrapping)
    {
        var (line, measure) = (cells.Line, cells.Measure);
        var rest = wrapping.Rest(cells).ToList();
        var words = cells.Description is [] ? line.Main.Tokens.Where(token => !token.IsMoney) : cells.Description;
        var box = line.Rows.Concat(rest.Select(more => more.Row)).Select(row => row.Spot.Box).Aggregate(Boxes.With);
        return new(
            Token.Join(words.Concat(rest.SelectMany(more => more.Words.Tokens))),
            (cells.Code ?? wrapping.CodeBelow(cells))?.Text,
            measure.Quantity?.Value,
            cells.Unit,
            measure.Price?.Value,
            line.Amount.Value)
        {
            Pack = cells.Pack,
            Weight = measure.Weight?.Value,
            WeightUnit = measure.Weight is { } weight ? WeightUnit(weight, cells) : null,
            Spot = line.Main.Spot with { Box = box },
        };
    }

    private static string? WeightUnit(Token weight, Cells cells) =>
        Measure.UnitOf(weight, cells.Line) is { } unit && Units.IsWeight(unit)
            ? unit
            : cells.Line.Rows.SelectMany(row => row.Phrases)
                .LastOrDefault(phrase => phrase.Tokens is [var only] && Units.IsWeight(only.Text))?.Text;

    private static decimal? WithoutTax(Cells cells, List<decimal> rates) =>
        (rates.Count == 1 ? rates : rates.FindAll(rate => HasRate(cells, rate))) is [var own]
            ? Math.Round(cells.Line.Amount.Value / (1 + (own / 100)), 2, MidpointRounding.AwayFromZero)
            : null;

    // The line prints the rate, or a net price that is so much below its price.
    private static bool HasRate(Cells cells, decimal rate) => cells.Line.Tokens.Any(token => token.Number switch
    {
        { IsPercent: true } => token.Value == rate,
        { Decimals: >= 2 } when cells.Measure.Price is { } price && token != price.Token =>
            Math.Abs((token.Value * (1 + (rate / 100))) - price.Value) < 0.011m,
        _ => false,
    });
}
