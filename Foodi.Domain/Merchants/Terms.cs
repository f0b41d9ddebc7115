namespace Foodi.Domain.Merchants;

public enum BillingMode
{
    Prepaid,
    Postpaid,
}

/// <summary>What the admin has agreed with a merchant about deliveries, in the merchant's currency.</summary>
/// <param name="CreditLimit">How much a postpaid merchant may owe.</param>
public sealed record Terms(BillingMode BillingMode = BillingMode.Prepaid, decimal CreditLimit = 0, decimal DeliveryFee = 0)
{
    internal decimal LeftToSpend(decimal balance) => balance + (BillingMode == BillingMode.Postpaid ? CreditLimit : 0);
}
