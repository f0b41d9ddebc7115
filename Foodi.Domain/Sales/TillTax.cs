namespace Foodi.Domain.Sales;

/// <summary>The tax on an item of another till, in per cent: what its prices include, and what is added to them.</summary>
internal readonly record struct TillTax(decimal Included, decimal Added)
{
    public decimal Percent => Math.Round(Math.Min(Included + Added, 100), 4);

    public static TillTax Sum(IEnumerable<(decimal Percent, bool IsIncluded)> taxes) => taxes
        .Where(tax => tax.Percent is > 0 and <= 100)
        .Aggregate(
            default(TillTax),
            (sum, tax) => tax.IsIncluded
                ? sum with { Included = sum.Included + tax.Percent }
                : sum with { Added = sum.Added + tax.Percent });

    /// <summary>One of that till's prices, as Foodi's menu lists it.</summary>
    public decimal Listed(decimal price, Pricing pricing) =>
        price * (pricing.AddsTax ? 100 : 100 + Included + Added) / (100 + Included);
}
