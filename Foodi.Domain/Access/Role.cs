namespace Foodi.Domain.Access;

public enum Role
{
    Staff,
    Manager,
    Admin,
    Driver,
}

internal static class Roles
{
    public static Permissions Grants(this Role role) => role switch
    {
        Role.Staff => Permissions.OrdersRead | Permissions.OrdersWrite
            | Permissions.TasksRead | Permissions.TasksWrite | Permissions.KitchenWork | Permissions.Dispatch,
        Role.Manager => Role.Staff.Grants() | Permissions.AllScopes | Permissions.Manage,
        Role.Admin => Role.Manager.Grants() | Permissions.Administer,
        Role.Driver => Permissions.Drive,
        _ => Permissions.None,
    };
}
