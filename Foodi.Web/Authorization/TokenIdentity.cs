using System.Security.Claims;

namespace Foodi.Web.Authorization;

internal sealed class TokenIdentity(int tokenId, Caller caller) : ClaimsIdentity(Scheme)
{
    public const string Scheme = "Bearer";

    public int TokenId => tokenId;

    public Caller Caller => caller;
}
