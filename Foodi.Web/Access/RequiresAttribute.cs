using Microsoft.AspNetCore.Authorization;

namespace Foodi.Web.Access;

/// <summary>
/// Turns away whoever lacks a permission at the edge. Use cases and queries check it again for themselves.
/// </summary>
internal sealed class RequiresAttribute(Permissions needed) : AuthorizeAttribute(needed.ToString())
{
    private const Permissions AcrossMerchants = Permissions.NotificationsRead | Permissions.NotificationsWrite;

    public Permissions Needed => needed;

    public static void AddPolicies(AuthorizationOptions options)
    {
        foreach (var permission in Enum.GetValues<Permissions>())
        {
            options.AddPolicy(permission.ToString(), policy => policy.RequireAssertion(context =>
                context.User.AsCaller() is { } caller
                && ((permission & AcrossMerchants) == 0 ? caller.May(permission) : caller.MayOversee(permission))));
        }
    }
}
