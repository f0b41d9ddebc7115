using System.Text.RegularExpressions;
using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Heading;

internal static partial class Currencies
{
    /// <summary>The one that is named most often. A dollar sign alone names none.</summary>
    public static string? Of(IEnumerable<Row> rows) => rows
        .SelectMany(row => Named().Matches(row.Text))
        .CountBy(match => match.Value.ToUpperInvariant() switch
        {
            "€" or "EURO" or "EUROS" => "EUR",
            "£" => "GBP",
            "US$" => "USD",
            "C$" or "CA$" => "CAD",
            var code => code,
        })
        .OrderByDescending(currency => currency.Value)
        .Select(currency => currency.Key)
        .FirstOrDefault();

    /// <summary>One such figure may be an S that was misread.</summary>
    public static bool HasDollarSigns(IEnumerable<Row> rows) => rows.Sum(row => Dollars().Count(row.Text)) > 1;

    [GeneratedRegex(@"\$ ?[0-9][0-9,]*\.[0-9]{2}|[0-9][.,][0-9]{2} ?\$")]
    private static partial Regex Dollars();

    [GeneratedRegex(
        @"[€£]|(?<!\p{L})(?:(?:US|CA?)\$"
        + @"|(?:EUR|euros|USD|CAD|GBP|CHF|AUD|NZD|MXN|BRL|DKK|SEK|NOK|PLN|CZK)(?!\p{L}))")]
    private static partial Regex Named();
}
