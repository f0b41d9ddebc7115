using Foodi.Domain.Merchants;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Activity;

/// <param name="Before">Null for what was not there, or not set.</param>
internal sealed record FieldChange(string Field, string? Before, string? After)
{
    /// <summary>The field as the forms name it.</summary>
    internal string Label => Field switch
    {
        "sku" or "pin" => Field.ToUpperInvariant(),
        "threshold_percent" or "reorder_level" => "Alert at",
        "host" => "SMTP server",
        "security" => "Encryption",
        "from" => "Sender's address",
        "expires_at" => "Expires",
        "kyc_status" => "Verification",
        "sign_in" => "Sign-in",
        "two_factor" => "Two-factor sign-in",
        _ => AsWords(Field),
    };

    /// <summary>"Credit limit" for "credit_limit".</summary>
    internal static string AsWords(string name) => char.ToUpperInvariant(name[0]) + name[1..].Replace('_', ' ');
}

/// <summary>One line of the activity trail. It is never edited.</summary>
/// <param name="MerchantId">Null for what belongs to the whole installation, which only an admin sees.</param>
/// <param name="Subject">Such as "Dish Burger".</param>
internal sealed record ActivityEntry(
    int? MerchantId,
    DateTimeOffset At,
    string By,
    ActivityAction Action,
    string Subject,
    IReadOnlyList<FieldChange> Changes)
{
    public long Id { get; private init; }

    /// <summary>It names users or tokens, which no single scope of a token opens.</summary>
    public bool IsAboutAccess { get; init; }

    public string SearchText { get; private init; } = SearchWords.Of(
    [
        By,
        Subject,
        Action == ActivityAction.SignInFailed ? "Sign-in failed, sign in failed" : $"{Action}",
        .. Changes.Select(change => change.Label),
        .. Changes.Select(change => change.Field).Where(field => field.Contains('_')),
        .. Changes.SelectMany(change => new[] { change.After, change.Before }),
    ]);
}

internal enum ActivityAction
{
    Added,
    Changed,
    Removed,
    SignInFailed,
    Downloaded,
}

internal sealed class ActivityMapping : IEntityTypeConfiguration<ActivityEntry>
{
    public void Configure(EntityTypeBuilder<ActivityEntry> entry)
    {
        entry.ToTable("Activity");
        entry.References<Merchant>(nameof(ActivityEntry.MerchantId));
        entry.Property(e => e.Subject).HasNoMaxLength();
        entry.Property(e => e.Changes).AsJson();
        entry.Property(e => e.SearchText).HasMaxLength(SearchWords.MaxLength);
        entry.HasIndex(e => new { e.MerchantId, e.Id });
    }
}
