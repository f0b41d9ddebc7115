namespace Foodi.Domain.Orders;

/// <summary>What a sale from another till is known by, for ever.</summary>
/// <param name="Series">Tells apart sales that share a reference, such as those of two days or of two stores.</param>
internal sealed record SaleKey(string Source, string Reference, string Series = "")
{
    public const int SourceLength = 60;

    /// <summary>The source of whatever was imported from a file.</summary>
    public const string File = "file";
}

/// <summary>When a file says that a line was sold, on the restaurant's clock.</summary>
/// <param name="IsDayOnly">The file gave no time of day, so the clock says noon.</param>
internal readonly record struct FileTime(DateTime Clock, bool IsDayOnly);

/// <summary>How a day's totals from a file stand to the itemised sales of that day.</summary>
internal enum TotalsMeaning
{
    /// <summary>Nobody has said yet. Meanwhile what both have is held out of the totals, as if they included it.</summary>
    InQuestion,

    /// <summary>They are other sales, so both count.</summary>
    Separate,

    /// <summary>They include the itemised sales, so only the rest of them counts.</summary>
    Inclusive,
}

/// <summary>
/// How an order from a file stands to a till's sale under its reference: one for another time or, if the file's is a
/// refund, one that the till may have refunded too.
/// </summary>
internal enum NamesakeMeaning
{
    /// <summary>Nobody has said yet. Meanwhile the file's is held: it is voided, and only the till's counts.</summary>
    InQuestion,

    /// <summary>They are two sales, so both count.</summary>
    Other,

    /// <summary>They are one sale, so only the till's counts.</summary>
    Same,
}

/// <summary>What one of another till's items, with its modifiers, is on Foodi's menu.</summary>
/// <param name="ProductId">Null if it matches no dish.</param>
/// <param name="PortionNeeds">What one portion takes, as <see cref="OrderLine.PortionNeeds"/> keeps it.</param>
internal sealed record LineMeaning(
    int? ProductId,
    string Name,
    IReadOnlyList<ChosenModifier>? Modifiers,
    decimal MenuPrice,
    string PortionNeeds)
{
    /// <summary>The rate of the tax that is in the dish's listed price, which is none where tax is added.</summary>
    public decimal IncludedTaxPercent { get; init; }
}

/// <summary>One line of a sale from another till.</summary>
/// <param name="Options">Its modifiers, as <see cref="OrderLine.Options"/> keeps them.</param>
/// <param name="Measure">Portions, or a weight. Negative for a refund.</param>
/// <param name="UnitPrice">Null to take the menu's.</param>
internal readonly record struct OutsideLine(
    int ItemId,
    string? Options,
    decimal Measure,
    decimal? UnitPrice,
    LineMeaning Meaning)
{
    /// <summary>Its own price is as the menu lists them, with any tax that they include.</summary>
    public bool IsAsListed { get; init; }

    /// <summary>Null unless it came in a file, and on what version 0.2.0 imported.</summary>
    public FileTime? Time { get; init; }

    /// <inheritdoc cref="OrderLine.Itemised"/>
    public decimal Itemised { get; init; }

    /// <inheritdoc cref="OrderLine.StatedPrice"/>
    public decimal? StatedPrice { get; init; }

    /// <summary>Without tax. Null if it has no price of its own.</summary>
    public decimal? Revenue => UnitPrice * PortionsIn(Measure) * 100 / PercentWithTax;

    private decimal PercentWithTax => 100 + (IsAsListed ? Meaning.IncludedTaxPercent : 0);

    /// <summary>Something that was weighed counts as one portion.</summary>
    public static int PortionsIn(decimal measure) => measure % 1 == 0 ? (int)measure : Math.Sign(measure);

    /// <summary>A line of a day's totals as its file stated it.</summary>
    public OutsideLine AsStated() =>
        this with { Measure = Measure + Itemised, Itemised = 0, UnitPrice = StatedPrice ?? UnitPrice, StatedPrice = null };

    /// <summary>What is left of a line of a day's totals, in portions and in money, beside some itemised sales.</summary>
    /// <param name="revenue">Of those sales, without tax.</param>
    public OutsideLine Without(decimal itemised, decimal revenue)
    {
        var stated = AsStated();
        var rest = stated with { Measure = stated.Measure - itemised, Itemised = itemised };
        return itemised == 0 || rest.Measure == 0 || stated.Revenue is not { } whole ? rest : rest with
        {
            UnitPrice = Currency.RoundCost(Math.Max(0, whole - revenue) * PercentWithTax / 100 / PortionsIn(rest.Measure)),
            StatedPrice = stated.UnitPrice,
        };
    }
}
