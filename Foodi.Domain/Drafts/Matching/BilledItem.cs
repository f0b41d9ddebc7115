using Foodi.Domain.Reading;

namespace Foodi.Domain.Drafts.Matching;

/// <summary>A paper's line as it is matched: what it is known by, how many it bills, and what one of those is.</summary>
internal sealed class BilledItem
{
    public const string NegativePack = "negative";
    public const string AdjustmentPack = "adjustment";

    private BilledItem(PaperLine line, string? codeKey, int sign, string? country)
    {
        var word = line.Weight is null ? line.Unit : line.WeightUnit;
        var unit = PrintedPack.UnitOf(word, country);
        (Line, IsNegative, IsInPieces) = (line, line.Total * sign < 0, unit == Unit.Piece);
        Count = Math.Min(Math.Abs(line.Weight ?? line.Quantity ?? CountByPrice(line)), Currency.MaxPrice);
        IsMeasured = line.Weight is not null || unit is { Dimension: not Dimension.Count };
        Pack = !IsMeasured
            ? PrintedPack.Read(line.Pack, line.Description, country)
            : unit is null ? null : new(1, 1, unit);
        CodeKey = codeKey;

        // A line with no words is known only by its figures, so that it is not taken for every other such line.
        NameKey = Keys.Of(line.Description) is [_, ..] name
            ? name
            : FormattableString.Invariant($"{line.Quantity} {line.UnitPrice} {line.Total}");
        PackKey = line.BelongsToLineAbove ? AdjustmentPack
            : IsNegative ? NegativePack
            : IsMeasured ? $"by {unit?.Symbol}"
            : Names.Storable($"{unit?.Symbol ?? Keys.Of(word)}/{Pack?.Key ?? Keys.Of(line.Pack)}")!;
    }

    public PaperLine Line { get; }

    /// <summary>Its weight, if that is what it is priced by, or else its quantity.</summary>
    public decimal Count { get; }

    /// <summary><see cref="Count"/> is a weight or a volume, whatever pack the goods come in.</summary>
    public bool IsMeasured { get; }

    public bool IsInPieces { get; }

    /// <summary>It has neither a quantity nor an amount, as goods that were out of stock do.</summary>
    public bool BillsNothing => Count == 0 && Line.Total == 0;

    /// <summary>It goes against the paper's total, as a discount or returned empties do.</summary>
    public bool IsNegative { get; }

    /// <summary>What one of <see cref="Count"/> is. Null if the paper does not say.</summary>
    public PrintedPack? Pack { get; }

    public string? CodeKey { get; }

    public string NameKey { get; }

    /// <summary>Differs whenever one of <see cref="Count"/> may be another amount of stock.</summary>
    public string PackKey { get; }

    public static List<BilledItem> AllOf(ReadPaper paper, string? country)
    {
        var sign = DraftSums.SignOf(paper);
        return [.. paper.Lines.Zip(ArticleCodes.Of(paper.Lines), (line, code) => new BilledItem(line, code, sign, country))];
    }

    /// <summary>What one of <see cref="Count"/> is, if all of it is that amount.</summary>
    /// <returns>Null if the count may have been misread, since it does not multiply out.</returns>
    public Quantity? EachOf(Quantity amount) => amount > Quantity.Zero && Count >= 0.001m && MultipliesOut()
        ? Quantity.Capped(Math.Round(amount.Millionths / Count))
        : null;

    public Quantity Times(Quantity each) => Quantity.Capped(Math.Round(each.Millionths * Count));

    // With neither a quantity nor an amount, nothing says that any came.
    private static decimal CountByPrice(PaperLine line) =>
        line.UnitPrice is >= 0.0001m and var price ? Math.Round(line.Total / price, 3) : line.Total == 0 ? 0 : 1;

    // The price is of one, or of one in its pack.
    private bool MultipliesOut() => Line.UnitPrice is not { } price
        || new[] { 1, Pack?.Count ?? 1 }.Any(inPack =>
            Math.Abs((Math.Min(Math.Abs(price), Currency.MaxPrice) * Count * inPack) - Math.Abs(Line.Total))
                <= 0.01m + (Math.Abs(Line.Total) / 200));
}
