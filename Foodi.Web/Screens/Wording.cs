using System.Globalization;

namespace Foodi.Web.Screens;

/// <summary>Numbers and times as people say them.</summary>
internal static class Wording
{
    /// <summary>With a word joiner, since a line may otherwise break between it and a currency's symbol.</summary>
    private const string Minus = "−\u2060";

    public static string Count(long count, string one, string? many = null) =>
        $"{count:N0} {(count == 1 ? one : many ?? one + "s")}";

    public static string Money(decimal amount, Currency currency, int decimals)
    {
        var format = (NumberFormatInfo)CultureInfo.CurrentCulture.NumberFormat.Clone();
        format.CurrencyDecimalDigits = decimals;
        format.NegativeSign = Minus;
        format.CurrencySymbol = currency.Code switch
        {
            _ when currency.Code == OwnCurrency() => format.CurrencySymbol,
            "USD" => "$",
            "EUR" => "€",
            "GBP" => "£",
            "INR" => "₹",
            var code => format.CurrencyPositivePattern == 0 ? code + "\u00a0" : code,
        };
        return amount.ToString("C", format);
    }

    /// <summary>By the clock of <paramref name="local"/>, whose year does not begin when UTC's does.</summary>
    public static bool IsThisYear(DateTimeOffset local, DateTimeOffset now) => local.Year == now.ToOffset(local.Offset).Year;

    /// <summary>"4 min ago", "in 2 h", or the day once that says more.</summary>
    public static string Relative(DateTimeOffset local, DateTimeOffset now)
    {
        var gap = (now - local).Duration();
        var span = gap switch
        {
            { TotalMinutes: < 1 } => null,
            { TotalHours: < 1 } => $"{gap.Minutes} min",
            { TotalDays: < 1 } => $"{gap.Hours} h",
            _ => Count(gap.Days, "day"),
        };
        var dayFormat = IsThisYear(local, now) ? "d MMM" : "d MMM yyyy";
        return gap.TotalDays >= 7 ? local.ToString(dayFormat, CultureInfo.InvariantCulture)
            : local > now ? $"in {span ?? "under a minute"}"
            : span is null ? "just now"
            : $"{span} ago";
    }

    /// <summary>Gives each thing its name and, where several have that name, what tells them apart.</summary>
    public static Func<T, string> Apart<T>(IEnumerable<T> all, Func<T, string> name, Func<T, string> distinction)
    {
        var shared = all.CountBy(name, StringComparer.OrdinalIgnoreCase)
            .Where(each => each.Value > 1)
            .Select(each => each.Key)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        return one => shared.Contains(name(one)) ? $"{name(one)} ({distinction(one)})" : name(one);
    }

    public static string? Share(decimal part, decimal whole) => whole > 0 ? $"{part / whole:P0}" : null;

    /// <summary>The currency of the user's own country, if their browser names one.</summary>
    public static string? OwnCurrency() =>
        CultureInfo.CurrentCulture is { IsNeutralCulture: false, Name: not "" } culture
            ? new RegionInfo(culture.Name).ISOCurrencySymbol
            : null;

    public static string NoPriceFor(IReadOnlyList<string> ingredients) =>
        $"No price for {Names.List([.. ingredients], atMost: 2)}";
}
