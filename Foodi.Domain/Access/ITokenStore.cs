namespace Foodi.Domain.Access;

internal interface ITokenStore
{
    Task<bool> MerchantExists(int merchantId);

    Task<ApiToken?> Find(int id);

    /// <summary>The live tokens that a user made.</summary>
    Task<List<ApiToken>> MadeBy(Account user);

    Task Add(ApiToken token);

    Task Revoke(int id, Stamp by);
}
