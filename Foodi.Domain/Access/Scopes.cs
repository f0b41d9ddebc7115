namespace Foodi.Domain.Access;

/// <summary>The names under which a token is granted permissions.</summary>
internal static class Scopes
{
    public const string All = "all";

    public static IReadOnlyDictionary<string, Permissions> ByName { get; } = new OrderedDictionary<string, Permissions>
    {
        ["orders:read"] = Permissions.OrdersRead,
        ["orders:write"] = Permissions.OrdersWrite,
        ["inventory:read"] = Permissions.InventoryRead,
        ["inventory:write"] = Permissions.InventoryWrite,
        ["notifications:read"] = Permissions.NotificationsRead,
        ["notifications:write"] = Permissions.NotificationsWrite,
        ["tasks:read"] = Permissions.TasksRead,
        ["tasks:write"] = Permissions.TasksWrite,
        ["deliveries:read"] = Permissions.DeliveriesRead,
        ["deliveries:write"] = Permissions.DeliveriesWrite,
        [All] = Permissions.AllScopes,
    };

    public static Permissions Grant(IEnumerable<string> scopes) =>
        scopes.Aggregate(Permissions.None, (granted, scope) => granted | ByName.GetValueOrDefault(scope));

    public static IEnumerable<Permissions> Each(this Permissions scopes) =>
        ByName.Values.Where(scope => scope != Permissions.AllScopes && scopes.HasFlag(scope));

    public static string NameOf(Permissions permission) =>
        ByName.FirstOrDefault(scope => scope.Value == permission).Key ?? permission.ToString();
}
