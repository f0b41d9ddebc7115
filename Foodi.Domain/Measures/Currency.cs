using System.Collections.Frozen;
using System.Globalization;

namespace Foodi.Domain.Measures;

/// <summary>An ISO 4217 currency, which decides how many decimals a price has.</summary>
public sealed record Currency(string Code)
{
    /// <summary>A gram of flour costs far less than a cent, so costs keep more decimals than prices.</summary>
    internal const int CostDecimals = 8;

    internal const decimal MaxPrice = 1_000_000_000;

    private static readonly Lazy<FrozenDictionary<string, string>> KnownNames = new(() => CultureInfo
        .GetCultures(CultureTypes.SpecificCultures)
        .Select(culture => new RegionInfo(culture.Name))
        .Where(region => region.ISOCurrencySymbol is [>= 'A' and <= 'Z', _, _] and not "XXX")
        .DistinctBy(region => region.ISOCurrencySymbol)
        .ToFrozenDictionary(region => region.ISOCurrencySymbol, region => region.CurrencyEnglishName));

    /// <summary>The English name of every currency in use, by code.</summary>
    internal static IReadOnlyDictionary<string, string> Names => KnownNames.Value;

    internal int Decimals => Code switch
    {
        "BHD" or "IQD" or "JOD" or "KWD" or "LYD" or "OMR" or "TND" => 3,
        "BIF" or "CLP" or "DJF" or "GNF" or "ISK" or "JPY" or "KMF" or "KRW" => 0,
        "PYG" or "RWF" or "UGX" or "VND" or "VUV" or "XAF" or "XOF" or "XPF" => 0,
        _ => 2,
    };

    internal bool IsWrittenWithDollarSign =>
        Code is "BRL" or "CVE" or "MOP" or "NIO" or "TOP" or "WST"
        || Names.GetValueOrDefault(Code, "") is var name
        && (name.Contains("Dollar", StringComparison.Ordinal) || name.Contains("Peso", StringComparison.Ordinal));

    public override string ToString() => Code;

    internal static Currency? Find(string code) =>
        code.Trim().ToUpperInvariant() is var known && Names.ContainsKey(known) ? new Currency(known) : null;

    /// <summary>With this currency's decimals, and no sign for it.</summary>
    internal string Spell(decimal amount) => amount.ToString($"N{Decimals}", CultureInfo.CurrentCulture);

    internal decimal Round(decimal amount) => Math.Round(amount, Decimals, MidpointRounding.AwayFromZero);

    /// <summary>
    /// Rounds a column so that it still adds up to its rounded total. No figure moves by more than a cent.
    /// </summary>
    internal IEnumerable<decimal> RoundEach(IEnumerable<decimal> column)
    {
        var total = 0m;
        foreach (var amount in column)
        {
            yield return Round(total + amount) - Round(total);
            total += amount;
        }
    }

    /// <summary>Shares an amount by some weights, in whole coins that add up to it.</summary>
    internal List<decimal> Share(decimal amount, List<decimal> weights)
    {
        List<decimal> shares = [];
        var unshared = weights.Sum();
        foreach (var weight in weights)
        {
            shares.Add(weight == 0 ? 0 : Round(amount * (weight / unshared)));
            (amount, unshared) = (amount - shares[^1], unshared - weight);
        }

        return shares;
    }

    internal static decimal RoundCost(decimal cost) => Math.Round(cost, CostDecimals, MidpointRounding.AwayFromZero);
}
