using System.Globalization;
using Foodi.Data.Activity;
using Foodi.Web.Screens;

namespace Foodi.Web.Activity;

/// <summary>A change as the screens say it. The trail stores it as the API spells it.</summary>
/// <param name="Alone">For a thing that was added or removed, which has one side only.</param>
internal sealed record ChangeWords(string Label, string Before, string After, string Alone)
{
    public static List<ChangeWords> Of(ActivityEntry entry, CurrentUser reader) =>
    [
        // An alert level is a share or an amount, so going from one to the other changes two fields.
        .. from change in entry.Changes
           group change by change.Field == "threshold_percent" ? "reorder_level" : change.Field into alike
           let label = alike.First().Label
           let before = alike.Select(each => Shown(each.Field, each.Before, reader)).FirstOrDefault(IsSet)
           let after = alike.Select(each => Shown(each.Field, each.After, reader)).FirstOrDefault(IsSet)
           let unset = (before ?? after) == "yes" ? "no" : "none"
           let alone = entry.Action == ActivityAction.SignInFailed ? Reason(after) : $"{label}: {after ?? before}"
           select new ChangeWords(label, before ?? unset, after ?? unset, alone),
    ];

    private static bool IsSet(string? value) => value is not null;

    private static string Reason(string? failure) =>
        failure?.Split(": ") is [_, var reason] ? FieldChange.AsWords(reason) : "";

    private static string? Shown(string field, string? value, CurrentUser reader) => (field, value) switch
    {
        (_, null) => null,
        ("price" or "credit_limit" or "delivery_fee", _) =>
            reader.Cost(decimal.Parse(value, CultureInfo.InvariantCulture)),
        ("threshold_percent", _) => $"{value}% of full",
        ("expires_at", _) => reader.Day(DateTimeOffset.Parse(value, CultureInfo.InvariantCulture)),
        ("security", "start_tls" or "tls") or ("format", "json") => value.Replace("_", "").ToUpperInvariant(),
        ("security" or "format" or "role" or "status" or "source" or "billing_mode" or "kyc_status", _) =>
            FieldChange.AsWords(value),
        _ => value,
    };
}
