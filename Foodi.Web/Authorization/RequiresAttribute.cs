using Microsoft.AspNetCore.Authorization;

namespace Foodi.Web.Authorization;

/// <summary>
/// Turns away whoever lacks a permission at the edge. Use cases and queries check it again for themselves.
/// </summary>
/// <param name="orDriver">Also lets drivers in, to what is their own.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
internal sealed class RequiresAttribute(Permissions needed, bool orDriver = false)
    : AuthorizeAttribute($"{needed}:{orDriver}")
{
    private const Permissions AcrossMerchants = Permissions.Administer
        | Permissions.NotificationsRead | Permissions.NotificationsWrite
        | Permissions.DeliveriesRead | Permissions.DeliveriesWrite | Permissions.Dispatch;

    public static void AddPolicies(AuthorizationOptions options)
    {
        foreach (var permission in Enum.GetValues<Permissions>())
        {
            Add(new RequiresAttribute(permission));
            Add(new RequiresAttribute(permission, orDriver: true));
        }

        void Add(RequiresAttribute rule) => options.AddPolicy(rule.Policy!, policy =>
            policy.RequireAssertion(context => context.User.AsCaller() is { } caller && rule.ObjectionTo(caller) is null));
    }

    /// <summary>In words for the holder of a token.</summary>
    public string? ObjectionTo(Caller caller) => (needed, caller) switch
    {
        (_, { DriverId: not null }) =>
            orDriver || needed == Permissions.Drive ? null : "A driver's token opens only the driver's own routes.",
        (Permissions.Drive, _) => "This route takes a driver's token.",
        (Permissions.Administer, { IsAdmin: false }) => "This route takes the admin's token.",
        _ when !caller.Permissions.HasFlag(needed) => $"This token lacks the scope {Scopes.NameOf(needed)}.",
        (_, { MerchantId: null }) when (needed & AcrossMerchants) == 0 =>
            "This route takes a merchant's token, not the admin's.",
        _ => null,
    };
}
