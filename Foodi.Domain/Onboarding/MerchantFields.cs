using Foodi.Domain.Merchants;

namespace Foodi.Domain.Onboarding;

internal sealed record AddressFields(string? Line1, string? City, string? Country, decimal? Lat, decimal? Lng)
{
    public Address Read(Faults faults) => new(
        faults.Text("default_address.line1", Line1),
        faults.Text("default_address.city", City),
        faults.Text("default_address.country", Country),
        faults.PositionOf(Lat, Lng, within: "default_address."));
}

/// <summary>What is left out stays as it is. An empty phone number takes it away.</summary>
internal sealed record MerchantFields(
    string? BusinessName = null,
    string? ContactEmail = null,
    string? Currency = null,
    string? ContactPhone = null,
    string? TimeZone = null,
    string? BillingMode = null,
    decimal? CreditLimit = null,
    decimal? DeliveryFee = null,
    AddressFields? DefaultAddress = null,
    bool? Active = null,
    int? Version = null)
{
    public MerchantDetails Details(Faults faults, Merchant? present) => new(
        faults.Text("business_name", BusinessName ?? present?.Name),
        faults.Email("contact_email", ContactEmail ?? present?.ContactEmail),
        faults.TimeZoneOf("time_zone", TimeZone ?? present?.TimeZone ?? "UTC"),
        faults.Phone("contact_phone", ContactPhone ?? present?.ContactPhone),
        DefaultAddress?.Read(faults) ?? present?.Address);

    public Terms Terms(Faults faults, Terms present, Currency currency) => new(
        faults.Choice("billing_mode", BillingMode, present.BillingMode),
        faults.Price("credit_limit", CreditLimit ?? present.CreditLimit, currency),
        faults.Price("delivery_fee", DeliveryFee ?? present.DeliveryFee, currency));
}
