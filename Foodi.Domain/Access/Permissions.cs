namespace Foodi.Domain.Access;

[Flags]
internal enum Permissions
{
    None = 0,
    OrdersRead = 1 << 0,
    OrdersWrite = 1 << 1,
    InventoryRead = 1 << 2,
    InventoryWrite = 1 << 3,
    NotificationsRead = 1 << 4,
    NotificationsWrite = 1 << 5,
    TasksRead = 1 << 6,
    TasksWrite = 1 << 7,
    DeliveriesRead = 1 << 8,
    DeliveriesWrite = 1 << 9,

    /// <summary>A restaurant's settings, users and tokens. No scope grants it.</summary>
    Manage = 1 << 10,

    /// <summary>Reaches past one restaurant, where a feature allows that.</summary>
    Administer = 1 << 11,

    /// <summary>
    /// Recording waste, prep and the lines of a count, with no sight of money. Writing inventory includes it.
    /// </summary>
    KitchenWork = 1 << 12,

    /// <summary>
    /// Requesting and assigning deliveries, with no sight of the account. Writing deliveries includes it.
    /// </summary>
    Dispatch = 1 << 13,

    /// <summary>A driver's own status, position and job.</summary>
    Drive = 1 << 14,

    /// <summary>
    /// Seeing stock, receiving it and counting one ingredient, with no sight of money. Writing inventory includes it.
    /// </summary>
    StockWork = 1 << 15,

    AllScopes = Manage - 1,
}
