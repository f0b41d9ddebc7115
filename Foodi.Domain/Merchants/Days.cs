using System.Globalization;

namespace Foodi.Domain.Merchants;

/// <summary>A run of a merchant's own days, both ends included.</summary>
public sealed record Days(DateOnly From, DateOnly To)
{
    /// <summary>Nothing in the books is older.</summary>
    internal static readonly DateOnly First = new(2000, 1, 1);

    /// <summary>Reads <c>from</c> and <c>to</c>. What is left out makes it the 30 days up to today.</summary>
    internal static Days Read(FieldErrors errors, string? from, string? to, DateOnly today)
    {
        var last = ReadDay(errors, "to", to) ?? today;
        var first = ReadDay(errors, "from", from) ?? last.AddDays(-29);
        if (first > last)
        {
            errors.Add("from", "The first day cannot be after the last.");
        }

        return new Days(first, last);
    }

    private static DateOnly? ReadDay(FieldErrors errors, string field, string? text)
    {
        if (DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            && day.Year is >= 1970 and < 3000)
        {
            return day;
        }

        if (!string.IsNullOrEmpty(text))
        {
            errors.Add(field, "Use a date such as 2026-03-10.");
        }

        return null;
    }
}
