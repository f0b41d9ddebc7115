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
        Role.Staff => Permissions.OrdersRead | Permissions.OrdersWrite
            | Permissions.TasksRead | Permissions.TasksWrite | Permissions.KitchenWork,
        Role.Manager => Role.Staff.Grants() | Permissions.AllScopes | Permissions.Manage,
        Role.Admin => Role.Manager.Grants() | Permissions.Administer,
        _ => Permissions.None,
    };
}
