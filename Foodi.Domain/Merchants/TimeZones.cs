namespace Foodi.Domain.Merchants;

/// <summary>Time zones by their IANA names, which mean the same on every operating system.</summary>
internal static class TimeZones
{
    public static IReadOnlyList<string> Names =>
        [.. TimeZoneInfo.GetSystemTimeZones().Select(IanaNameOf).Append("UTC").Distinct().Order(StringComparer.Ordinal)];

    public static string IanaNameOf(TimeZoneInfo zone) =>
        !zone.HasIanaId && TimeZoneInfo.TryConvertWindowsIdToIanaId(zone.Id, out var name) ? name : zone.Id;
}
