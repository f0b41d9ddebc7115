namespace Foodi.Domain.Access;

public enum Role
{
    Staff,
    Manager,
    Admin,
    Driver,

    /// <summary>Staff who also see, receive and count stock, and never its cost.</summary>
    Stockkeeper,
}

internal static class Roles
{
    public static Permissions Grants(this Role role) => role switch
    {
        Role.Staff => Permissions.OrdersRead | Permissions.OrdersWrite
            | Permissions.TasksRead | Permissions.TasksWrite | Permissions.KitchenWork | Permissions.Dispatch,
        Role.Stockkeeper => Role.Staff.Grants() | Permissions.StockWork,
        Role.Manager => Role.Stockkeeper.Grants() | Permissions.AllScopes | Permissions.Manage,
        Role.Admin => Role.Manager.Grants() | Permissions.Administer,
        Role.Driver => Permissions.Drive,
        _ => Permissions.None,
    };
}
