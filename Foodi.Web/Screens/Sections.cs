using static MudBlazor.Icons.Material.Rounded;

namespace Foodi.Web.Screens;

/// <param name="When">What the restaurant or the installation must use for this to be shown.</param>
internal sealed record Place(string Label, string Href, Permissions Needs, Func<CurrentUser, bool>? When = null);

/// <summary>One entry of the navigation. If it has several places, they are tabs, and it opens the first.</summary>
internal sealed record Section(string Group, string Label, string Icon, params Place[] Places)
{
    public List<Place> OpenTo(CurrentUser user) =>
        [.. Places.Where(place => user.Caller.May(place.Needs) && place.When?.Invoke(user) != false)];

    public bool Holds(string path) => Places.Any(place => path.StartsWith(place.Href, StringComparison.OrdinalIgnoreCase));
}

/// <summary>The navigation, grouped by job.</summary>
internal static class Sections
{
    public static IReadOnlyList<Section> All { get; } =
    [
        new(
            "Sell",
            "Till",
            MudBlazor.Icons.Material.Rounded.PointOfSale,
            new Place("Till", "till", Permissions.OrdersWrite)),
        new(
            "Sell",
            "Orders",
            ReceiptLong,
            new("Orders", "orders", Permissions.OrdersRead),
            new("Kitchen screen", "tickets", Permissions.OrdersWrite),
            new("Tabs", "tabs", Permissions.OrdersRead, user => user.Merchant.Service.TakesPayments),
            new("Takings", "takings", Permissions.InventoryRead, user => user.Merchant.Service.TakesPayments)),
        new(
            "Sell",
            "Dispatch",
            DeliveryDining,
            new("Board", "dispatch", Permissions.Dispatch, user => user.Uses.Drivers),
            new("History", "deliveries", Permissions.Dispatch, user => user.Uses.Drivers),
            new("Account", "delivery-account", Permissions.DeliveriesRead, user => user.Uses.Drivers)),
        new("Keep", "Stock", BarChart, new Place("Stock", "stock", Permissions.StockWork)),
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
            new("Orders", "purchase-orders", Permissions.InventoryWrite),
            new("Receiving", "receipts", Permissions.InventoryWrite),
            new("Invoices", "invoices", Permissions.InventoryWrite),
            new("Credits", "credits", Permissions.InventoryWrite),
            new("Suppliers", "suppliers", Permissions.InventoryWrite)),
        new(
            "Keep",
            "Receiving",
            LocalShipping,
            new Place("Receiving", "receipts", Permissions.StockWork, user => !user.Caller.May(Permissions.InventoryWrite))),
        new(
            "Manage",
            "Menu",
            RestaurantMenu,
            new("Dishes", "menu", Permissions.InventoryWrite),
            new("Ingredients", "ingredients", Permissions.InventoryWrite),
            new("To match", "to-match", Permissions.InventoryWrite)),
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
            new("Alerts", "settings/alerts", Permissions.Manage),
            new("Service", "settings/service", Permissions.Manage),
            new("Tills", "settings/tills", Permissions.Manage),
            new("API tokens", "settings/tokens", Permissions.Manage),
            new("Activity", "settings/activity", Permissions.Manage),
            new("Verification", "settings/verification", Permissions.Manage, user => user.Uses.SeveralMerchants),
            new("Password", "settings/password", Permissions.None)),
        new(
            "Admin",
            "Server",
            Dns,
            new("Mail", "server/mail", Permissions.Administer),
            new("Invoice mailbox", "server/mailbox", Permissions.Administer),
            new("Backups", "server/backups", Permissions.Administer)),
        new(
            "Admin",
            "Restaurants",
            Storefront,
            new Place("Restaurants", "merchants", Permissions.Administer, user => user.Uses.Any)),
        new(
            "Admin",
            "Drivers",
            TwoWheeler,
            new Place("Drivers", "drivers", Permissions.Administer, user => user.Uses.Any)),
    ];
}
