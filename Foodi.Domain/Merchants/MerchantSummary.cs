namespace Foodi.Domain.Merchants;

internal sealed record MerchantSummary(
    int Id,
    string Name,
    string ContactEmail,
    Currency Currency,
    string TimeZone,
    IReadOnlyList<string> AlertRecipients,
    int Version)
{
    public DateOnly DayOf(DateTimeOffset moment) => Days.Today(TimeZone, moment);

    public static MerchantSummary Of(Merchant merchant) => new(
        merchant.Id,
        merchant.Name,
        merchant.ContactEmail,
        merchant.Currency,
        merchant.TimeZone,
        merchant.AlertRecipients,
        merchant.Version);
}
