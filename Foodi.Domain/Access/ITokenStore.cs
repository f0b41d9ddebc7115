namespace Foodi.Domain.Access;

internal interface ITokenStore
{
    Task<bool> MerchantExists(int merchantId);

    Task<ApiToken?> Find(int id);

    Task Save(ApiToken token);
}
