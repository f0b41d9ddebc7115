namespace Foodi.Domain.Merchants;

internal interface IMerchantDirectory
{
    Task<MerchantSummary> Own(Caller caller);
}
