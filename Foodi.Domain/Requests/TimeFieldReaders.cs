using System.Globalization;

namespace Foodi.Domain.Requests;

internal static class TimeFieldReaders
{
    /// <summary>A client's clock may run a little ahead.</summary>
    public static readonly TimeSpan Leeway = TimeSpan.FromMinutes(1);

    private static readonly string[] Formats = ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd'T'HH:mmK"];

    /// <summary>Reads when something happened: ISO 8601, in UTC unless it says otherwise, and not in the future.</summary>
    /// <returns>Null if it is left out.</returns>
    public static DateTimeOffset? PastTime(this FieldErrors errors, string field, string? text, DateTimeOffset now)
    {
        if (text is null)
        {
            return null;
        }

        var culture = CultureInfo.InvariantCulture;
        if (!DateTimeOffset.TryParseExact(text, Formats, culture, DateTimeStyles.AssumeUniversal, out var at))
        {
            errors.Add(field, "Use a time such as 2026-03-10T15:00:00Z.");
        }
        else if (at > now + Leeway)
        {
            errors.Add(field, "This is in the future.");
        }
        else if (at.UtcDateTime.Year < 2000)
        {
            errors.Add(field, "Use a time from the year 2000 on.");
        }

        // Every database keeps milliseconds exactly.
        return at < now ? DateTimeOffset.FromUnixTimeMilliseconds(at.ToUnixTimeMilliseconds()) : now;
    }

    public static TimeOnly? OptionalTimeOfDay(this FieldErrors errors, string field, string? text)
    {
        string[] formats = ["H:mm", "H:mm:00", "h:mm tt", "h:mmtt", "h tt", "htt"];
        var isTime = TimeOnly.TryParseExact(text?.Trim(), formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var time);
        if (!isTime && !string.IsNullOrWhiteSpace(text))
        {
            errors.Add(field, "Use a time of day, such as 15:00.");
        }

        return isTime ? time : null;
    }

    public static DateOnly? OptionalDay(this FieldErrors errors, string field, string? text)
    {
        if (DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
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
