using static MudBlazor.Icons.Material.Rounded;

namespace Foodi.Web.Screens;

internal sealed record Place(string Label, string Href, Permissions Needs);

/// <summary>One entry of the navigation. If it has several places, they are tabs, and it opens the first.</summary>
internal sealed record Section(string Group, string Label, string Icon, params Place[] Places)
{
    public List<Place> OpenTo(Caller caller) => [.. Places.Where(place => caller.May(place.Needs))];
}

/// <summary>The navigation, grouped by job.</summary>
internal static class Sections
{
    public static IReadOnlyList<Section> All { get; } =
    [
        new("Sell", "Till", PointOfSale, new Place("Till", "till", Permissions.OrdersWrite)),
        new("Sell", "Orders", ReceiptLong, new Place("Orders", "orders", Permissions.OrdersRead)),
        new("Keep", "Stock", BarChart, new Place("Stock", "stock", Permissions.InventoryRead)),
        new(
            "Keep",
            "Kitchen",
            SoupKitchen,
            new("Tasks", "tasks", Permissions.TasksRead),
            new("Waste", "waste", Permissions.KitchenWork),
            new("Prep", "prep", Permissions.KitchenWork),
            new("Counts", "counts", Permissions.KitchenWork)),
        new(
            "Keep",
            "Buying",
            LocalShipping,
            new("To order", "buying", Permissions.InventoryWrite),
            new("Purchase orders", "purchase-orders", Permissions.InventoryWrite),
            new("Suppliers", "suppliers", Permissions.InventoryWrite)),
        new(
            "Manage",
            "Menu",
            RestaurantMenu,
            new("Dishes", "menu", Permissions.InventoryWrite),
            new("Ingredients", "ingredients", Permissions.InventoryWrite)),
        new("Manage", "Reports", Insights, new Place("Reports", "reports", Permissions.InventoryRead)),
        new(
            "Manage",
            "Files",
            ImportExport,
            new("Import", "import", Permissions.InventoryWrite),
            new("Export", "export", Permissions.InventoryRead)),
        new("Manage", "Outbox", MailOutline, new Place("Outbox", "outbox", Permissions.NotificationsRead)),
        new(
            "Manage",
            "Settings",
            Tune,
            new("Restaurant", "settings/restaurant", Permissions.Manage),
            new("Users", "settings/users", Permissions.Manage),
            new("API tokens", "settings/tokens", Permissions.Manage),
            new("Password", "settings/password", Permissions.None)),
    ];

    /// <summary>The section that a path is in, if any.</summary>
    public static Section? Of(string path) =>
        All.FirstOrDefault(section =>
            section.Places.Any(place => path.StartsWith(place.Href, StringComparison.OrdinalIgnoreCase)));
}
