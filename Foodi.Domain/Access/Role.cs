namespace Foodi.Domain.Access;

public enum Role
{
    Staff,
    Manager,
    Admin,
}

internal static class Roles
{
    public static Permissions Grants(this Role role) => role switch
    {
        Role.Staff => Permissions.OrdersRead | Permissions.OrdersWrite,
        Role.Manager => Permissions.AllScopes | Permissions.Manage,
        Role.Admin => Permissions.AllScopes | Permissions.Manage | Permissions.Administer,
        _ => Permissions.None,
    };
}
