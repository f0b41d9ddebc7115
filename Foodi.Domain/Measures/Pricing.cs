namespace Foodi.Domain.Measures;

/// <summary>Some portions at the menu's price.</summary>
internal readonly record struct PricedLine(decimal Price, decimal TaxPercent);

/// <summary>What was charged at one rate of tax.</summary>
/// <param name="Amount">With its tax.</param>
internal sealed record TaxedAmount(decimal Percent, decimal Amount, decimal Tax)
{
    public static List<TaxedAmount> ByRate(IEnumerable<TaxedAmount> amounts) =>
    [
        .. from amount in amounts
           group amount by amount.Percent into rate
           let sum = new TaxedAmount(rate.Key.Trimmed(), rate.Sum(each => each.Amount), rate.Sum(each => each.Tax))
           where sum.Amount != 0 || sum.Tax != 0
           orderby sum.Percent
           select sum,
    ];

    public TaxedAmount Negated() => this with { Amount = -Amount, Tax = -Tax };
}

/// <summary>How a restaurant's prices and their tax go together.</summary>
internal readonly record struct Pricing(Currency Currency, bool AddsTax)
{
    public static decimal ReadPercent(FieldErrors errors, string field, decimal? percent) =>
        errors.Between(field, percent, 0, 100, decimals: 4);

    /// <summary>The rate of the tax that is in a listed price, which is none where tax is added.</summary>
    public decimal IncludedPercent(decimal taxPercent) => AddsTax ? 0 : taxPercent;

    public decimal WithoutTax(decimal price, decimal taxPercent) =>
        AddsTax || taxPercent == 0 ? price : price - Currency.Round(price * taxPercent / (100 + taxPercent));

    public decimal TotalOf(IEnumerable<PricedLine> lines) => Charge(lines).Sum(charge => charge.Amount);

    /// <summary>Tax is rounded once for each rate, and shared between that rate's lines in whole coins.</summary>
    public List<TaxedAmount> Charge(IEnumerable<PricedLine> lines)
    {
        List<TaxedAmount> charges = [];
        Dictionary<decimal, decimal> soFar = [];
        foreach (var (price, percent) in lines)
        {
            var before = soFar.GetValueOrDefault(percent);
            var tax = TaxOn(soFar[percent] = before + price, percent) - TaxOn(before, percent);
            charges.Add(new TaxedAmount(percent, AddsTax ? price + tax : price, tax));
        }

        return charges;
    }

    /// <summary>Charges lines that were charged in several orders as if they had been one.</summary>
    /// <param name="lines">
    /// Whether a line's tax was added shows in its charge, unless that tax rounded to nothing.
    /// </param>
    public static List<TaxedAmount> AsOneBill(Currency currency, List<(decimal Price, TaxedAmount Charged)> lines)
    {
        var anyAdded = lines.Exists(line => line.Charged.Amount != line.Price);
        return
        [
            .. lines.Index()
                .GroupBy(each => each.Item.Charged.Tax == 0 ? anyAdded : each.Item.Charged.Amount != each.Item.Price)
                .SelectMany(alike => alike.Zip(new Pricing(currency, AddsTax: alike.Key)
                    .Charge(alike.Select(each => new PricedLine(each.Item.Price, each.Item.Charged.Percent)))))
                .OrderBy(each => each.First.Index)
                .Select(each => each.Second),
        ];
    }

    private decimal TaxOn(decimal price, decimal percent) =>
        Currency.Round(price * percent / (AddsTax ? 100 : 100 + percent));
}
