using Foodi.Data.Access;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace Foodi.Web.Access;

/// <summary>Neither starts nor continues a session for a disabled user, or for one of a deactivated merchant.</summary>
internal sealed class Sessions(
    UserQueries users,
    UserManager<User> manager,
    IHttpContextAccessor http,
    IUserClaimsPrincipalFactory<User> claims,
    IOptions<IdentityOptions> options,
    ILogger<SignInManager<User>> log,
    IAuthenticationSchemeProvider schemes,
    IUserConfirmation<User> confirmation) : SignInManager<User>(manager, http, claims, options, log, schemes, confirmation)
{
    public override Task<bool> CanSignInAsync(User user) => users.IsStillSignedIn(user.Id, user.SecurityStamp);

    public override async Task<bool> ValidateSecurityStampAsync(User? user, string? securityStamp) =>
        user is not null && await users.IsStillSignedIn(user.Id, securityStamp);
}
