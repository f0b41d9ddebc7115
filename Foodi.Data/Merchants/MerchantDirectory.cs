using Foodi.Domain.Merchants;

namespace Foodi.Data.Merchants;

internal sealed class MerchantDirectory(Database database) : IMerchantDirectory
{
    public Task<MerchantSummary> Own(Caller caller) => database.Read(async db =>
        MerchantSummary.Of(await db.Set<Merchant>().SingleAsync(merchant => merchant.Id == caller.OwnMerchantId)));
}

internal static class MerchantReads
{
    public static async Task<Pricing> PricingOf(this FoodiDb db, int merchantId) =>
        (await db.Set<Merchant>().SingleAsync(merchant => merchant.Id == merchantId)).Pricing;

    public static Task<Currency> CurrencyOf(this FoodiDb db, int merchantId) =>
        db.Set<Merchant>().Where(merchant => merchant.Id == merchantId).Select(merchant => merchant.Currency).SingleAsync();
}
