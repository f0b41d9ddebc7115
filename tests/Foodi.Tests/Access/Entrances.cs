namespace Foodi.Tests.Access;

/// <summary>Every route and page, with who may enter.</summary>
internal static class Entrances
{
    public static readonly (string Name, string Scope)[] Exported = [.. InBothFormats(
        ("ingredients", "inventory:read"),
        ("menu", "inventory:read"),
        ("count", "inventory:read"),
        ("offers", "inventory:read"),
        ("areas", "inventory:read"),
        ("orders", "orders:read"),
        ("sales", "orders:read"),
        ("movements", "inventory:read"),
        ("sales-report", "inventory:read,orders:read"),
        ("use-report", "inventory:read"),
        ("waste-report", "inventory:read"),
        ("stock-value-report", "inventory:read"))];

    /// <summary>All for managers.</summary>
    public static readonly string[] Downloads =
    [
        .. InBothFormats(
            ("ingredients-template", ""),
            ("menu-template", ""),
            ("count-template", ""),
            ("offers-template", ""),
            ("areas-template", ""),
            ("sales-template", ""))
            .Concat(Exported)
            .Select(file => $"/downloads/{file.Name}"),
    ];

    public static readonly Dictionary<string, string> ScopeOfRoute = new Dictionary<string, string>
    {
        ["POST orders"] = "orders:write",
        ["GET orders"] = "orders:read",
        ["GET orders/1"] = "orders:read",
        ["POST inventory-items"] = "inventory:write",
        ["GET inventory-items"] = "inventory:read",
        ["GET inventory-items/1"] = "inventory:read",
        ["PATCH inventory-items/1"] = "inventory:write",
        ["GET inventory-items/1/movements"] = "inventory:read",
        ["POST inventory-items/1/movements"] = "inventory:write",
        ["POST products"] = "inventory:write",
        ["GET products"] = "inventory:read",
        ["GET products/1"] = "inventory:read",
        ["PUT products/1"] = "inventory:write",
        ["GET notifications"] = "notifications:read",
        ["GET notifications/1"] = "notifications:read",
        ["POST notifications/1/resend"] = "notifications:write",
        ["POST orders/1/void"] = "orders:write",
        ["POST inventory-items/1/movements/1/reverse"] = "inventory:write",
        ["POST inventory-items/1/movements/1/correct"] = "inventory:write",
        ["PUT inventory-items/1/pack"] = "inventory:write",
        ["PUT products/1/sold-out"] = "inventory:write",
        ["POST products/1/waste"] = "inventory:write",
        ["POST sub-recipes"] = "inventory:write",
        ["GET sub-recipes"] = "inventory:read",
        ["GET sub-recipes/1"] = "inventory:read",
        ["PUT sub-recipes/1"] = "inventory:write",
        ["POST batches"] = "inventory:write",
        ["POST batches/1/reverse"] = "inventory:write",
        ["GET batches"] = "inventory:read",
        ["POST counts"] = "inventory:write",
        ["GET counts"] = "inventory:read",
        ["GET counts/1"] = "inventory:read",
        ["PUT counts/1/lines/1"] = "inventory:write",
        ["POST counts/1/confirm"] = "inventory:write",
        ["POST counts/1/discard"] = "inventory:write",
        ["POST areas"] = "inventory:write",
        ["GET areas"] = "inventory:read",
        ["GET areas/1"] = "inventory:read",
        ["PUT areas/1"] = "inventory:write",
        ["POST inventory-items/1/offers"] = "inventory:write",
        ["GET inventory-items/1/offers"] = "inventory:read",
        ["PUT inventory-items/1/offers/1"] = "inventory:write",
        ["GET inventory-items/1/prices"] = "inventory:read",
        ["POST invoices"] = "inventory:write",
        ["GET invoices"] = "inventory:read",
        ["GET invoices/1"] = "inventory:read",
        ["POST invoices/1/reverse"] = "inventory:write",
        ["DELETE areas/1"] = "inventory:write",
        ["DELETE inventory-items/1/offers/1"] = "inventory:write",
        ["POST tasks"] = "tasks:write",
        ["GET tasks"] = "tasks:read",
        ["GET tasks/1"] = "tasks:read",
        ["PATCH tasks/1"] = "tasks:write",
        ["POST tasks/1/complete"] = "tasks:write",
        ["DELETE tasks/1"] = "tasks:write",
        ["GET forecasts"] = "inventory:read",
        ["POST suppliers"] = "inventory:write",
        ["GET suppliers"] = "inventory:read",
        ["GET suppliers/1"] = "inventory:read",
        ["PUT suppliers/1"] = "inventory:write",
        ["GET suggested-orders"] = "inventory:read",
        ["POST suggested-orders"] = "inventory:write",
        ["POST purchase-orders"] = "inventory:write",
        ["GET purchase-orders"] = "inventory:read",
        ["GET purchase-orders/1"] = "inventory:read",
        ["PUT purchase-orders/1"] = "inventory:write",
        ["POST purchase-orders/1/send"] = "inventory:write",
        ["POST purchase-orders/1/mark-ordered"] = "inventory:write",
        ["POST purchase-orders/1/receive"] = "inventory:write",
        ["POST purchase-orders/1/close"] = "inventory:write",
        ["DELETE inventory-items/1/pack"] = "inventory:write",
        ["GET reports/sales"] = "inventory:read,orders:read",
        ["GET reports/use"] = "inventory:read",
        ["GET reports/statement"] = "inventory:read",
        ["GET reports/waste"] = "inventory:read",
        ["GET reports/stock-value"] = "inventory:read",
        ["POST imports/ingredients"] = "inventory:write",
        ["POST imports/menu"] = "inventory:write",
        ["POST imports/count"] = "inventory:write",
        ["POST imports/offers"] = "inventory:write",
        ["POST imports/areas"] = "inventory:write",
        ["POST imports/sales"] = "inventory:write,orders:write",
        ["PUT sales/1/1"] = "inventory:write,orders:write",
        ["GET unmatched-items"] = "inventory:read",
        ["PUT unmatched-items/1"] = "inventory:write,orders:write",
        ["POST connections"] = "inventory:write,orders:write",
        ["GET connections"] = "inventory:read",
        ["GET connections/1"] = "inventory:read",
        ["POST connections/1/sync"] = "inventory:write,orders:write",
        ["POST connections/1/catalogue"] = "inventory:write,orders:write",
        ["DELETE connections/1"] = "inventory:write,orders:write",
        ["GET merchants/1"] = "deliveries:read",
        ["PUT merchants/1"] = "deliveries:write",
        ["GET merchants/1/kyc"] = "deliveries:read",
        ["POST merchants/1/kyc/submit"] = "deliveries:write",
        ["GET merchants/1/account"] = "deliveries:read",
        ["GET merchants/1/account/entries"] = "deliveries:read",
        ["POST orders/1/delivery"] = "deliveries:write",
        ["GET deliveries"] = "deliveries:read",
        ["GET deliveries/1"] = "deliveries:read",
        ["POST deliveries/1/assign"] = "deliveries:write",
        ["POST deliveries/1/complete"] = "deliveries:write",
        ["POST deliveries/1/fail"] = "deliveries:write",
        ["POST deliveries/1/cancel"] = "deliveries:write",
    }.Concat(Exported.Select(file => KeyValuePair.Create($"GET exports/{file.Name}", file.Scope))).ToDictionary();

    /// <summary>Those of them that also let in the driver whose job it is.</summary>
    public static readonly string[] JobRoutes =
        ["GET deliveries/1", "POST deliveries/1/complete", "POST deliveries/1/fail"];

    public static readonly string[] AdminRoutes =
    [
        "POST merchants", "POST merchants/1/invitation", "POST merchants/1/kyc/approve", "POST merchants/1/kyc/reject",
        "POST merchants/1/payments", "GET admin/merchants", "GET admin/merchants/pending",
        "POST drivers", "GET drivers", "GET drivers/1", "PUT drivers/1", "POST drivers/1/tokens",
        "POST drivers/1/suspend", "POST drivers/1/reinstate", "GET admin/drivers/nearby",
    ];

    public static readonly string[] DriverRoutes =
    [
        "GET drivers/me", "POST drivers/me/online", "POST drivers/me/break", "POST drivers/me/offline",
        "POST drivers/me/ping",
    ];

    /// <summary>Open to every role, a driver's included.</summary>
    public static readonly string[] EveryonesPages = ["/", "/settings", "/settings/password"];

    /// <summary>Each may open all that those before it may.</summary>
    public static readonly Role?[] Ranks = [null, Role.Staff, Role.Stockkeeper, Role.Manager, Role.Admin];

    public static readonly Dictionary<string, Role?> LeastRoleOfPage = new()
    {
        ["/sign-in"] = null,
        ["/set-up"] = null,
        ["/problem/1"] = null,
        ["/"] = Role.Staff,
        ["/till"] = Role.Staff,
        ["/orders"] = Role.Staff,
        ["/orders/1"] = Role.Staff,
        ["/settings"] = Role.Staff,
        ["/settings/password"] = Role.Staff,
        ["/stock"] = Role.Stockkeeper,
        ["/stock/1"] = Role.Stockkeeper,
        ["/ingredients"] = Role.Manager,
        ["/menu"] = Role.Manager,
        ["/menu/new"] = Role.Manager,
        ["/menu/1"] = Role.Manager,
        ["/outbox"] = Role.Manager,
        ["/outbox/1"] = Role.Manager,
        ["/settings/restaurant"] = Role.Manager,
        ["/settings/users"] = Role.Manager,
        ["/settings/tills"] = Role.Manager,
        ["/to-match"] = Role.Manager,
        ["/settings/tokens"] = Role.Manager,
        ["/tasks"] = Role.Staff,
        ["/waste"] = Role.Staff,
        ["/prep"] = Role.Staff,
        ["/counts"] = Role.Staff,
        ["/counts/1"] = Role.Staff,
        ["/prep/new"] = Role.Manager,
        ["/prep/1"] = Role.Manager,
        ["/counts/1/review"] = Role.Manager,
        ["/counts/paper"] = Role.Staff,
        ["/counts/areas"] = Role.Manager,
        ["/counts/areas/new"] = Role.Manager,
        ["/counts/areas/1"] = Role.Manager,
        ["/invoices"] = Role.Manager,
        ["/invoices/new"] = Role.Manager,
        ["/invoices/1"] = Role.Manager,
        ["/buying"] = Role.Manager,
        ["/suppliers"] = Role.Manager,
        ["/suppliers/1"] = Role.Manager,
        ["/suppliers/1/order"] = Role.Manager,
        ["/purchase-orders"] = Role.Manager,
        ["/purchase-orders/1"] = Role.Manager,
        ["/purchase-orders/1/edit"] = Role.Manager,
        ["/reports"] = Role.Manager,
        ["/import"] = Role.Manager,
        ["/export"] = Role.Manager,
        ["/invitation"] = null,
        ["/settings/verification"] = Role.Manager,
        ["/dispatch"] = Role.Staff,
        ["/merchants/1/dispatch"] = Role.Staff,
        ["/deliveries"] = Role.Staff,
        ["/delivery-account"] = Role.Manager,
        ["/merchants"] = Role.Admin,
        ["/merchants/new"] = Role.Admin,
        ["/merchants/1"] = Role.Admin,
        ["/merchants/1/edit"] = Role.Admin,
        ["/drivers"] = Role.Admin,
        ["/driver"] = Role.Driver,
    };

    public static readonly string[] OpenToAll =
        ["/health/", "/openapi/", "/api/reference", "/_blazor", "/_framework/", "/sign-out"];

    private static IEnumerable<(string Name, string Scope)> InBothFormats(params (string Name, string Scope)[] files) =>
        files.SelectMany(file => new[] { ($"{file.Name}.csv", file.Scope), ($"{file.Name}.xlsx", file.Scope) });
}
