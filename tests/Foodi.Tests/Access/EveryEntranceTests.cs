using Bunit;
using Foodi.Domain.Notifications;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticAssets;

namespace Foodi.Tests.Access;

/// <summary>
/// Walks every route and page that the app has. A new one fails here until it is listed with who may enter.
/// </summary>
public sealed class EveryEntranceTests
{
    private const string Api = "/api/v1/";

    private static readonly (string Name, string Scope)[] Files = [.. InBothFormats(
        ("ingredients", "inventory:read"),
        ("menu", "inventory:read"),
        ("count", "inventory:read"),
        ("orders", "orders:read"),
        ("sales", "orders:read"),
        ("movements", "inventory:read"),
        ("sales-report", "inventory:read,orders:read"),
        ("use-report", "inventory:read"),
        ("waste-report", "inventory:read"),
        ("stock-value-report", "inventory:read"))];

    /// <summary>All for managers.</summary>
    private static readonly string[] Downloads =
    [
        .. InBothFormats(
            ("ingredients-template", ""),
            ("menu-template", ""),
            ("count-template", ""),
            ("sales-template", ""))
            .Concat(Files)
            .Select(file => $"/downloads/{file.Name}"),
    ];

    private static readonly Dictionary<string, string> ScopeOfRoute = new Dictionary<string, string>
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
        ["PUT inventory-items/1/pack"] = "inventory:write",
        ["PUT products/1/sold-out"] = "inventory:write",
        ["POST products/1/waste"] = "inventory:write",
        ["POST sub-recipes"] = "inventory:write",
        ["GET sub-recipes"] = "inventory:read",
        ["GET sub-recipes/1"] = "inventory:read",
        ["PUT sub-recipes/1"] = "inventory:write",
        ["POST batches"] = "inventory:write",
        ["GET batches"] = "inventory:read",
        ["POST counts"] = "inventory:write",
        ["GET counts"] = "inventory:read",
        ["GET counts/1"] = "inventory:read",
        ["PUT counts/1/lines/1"] = "inventory:write",
        ["POST counts/1/confirm"] = "inventory:write",
        ["POST counts/1/discard"] = "inventory:write",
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
        ["GET reports/waste"] = "inventory:read",
        ["GET reports/stock-value"] = "inventory:read",
        ["POST imports/ingredients"] = "inventory:write",
        ["POST imports/menu"] = "inventory:write",
        ["POST imports/count"] = "inventory:write",
        ["POST imports/sales"] = "inventory:write,orders:write",
    }.Concat(Files.Select(file => KeyValuePair.Create($"GET exports/{file.Name}", file.Scope))).ToDictionary();

    private static readonly Dictionary<string, Role?> LeastRoleOfPage = new()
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
        ["/stock"] = Role.Manager,
        ["/stock/1"] = Role.Manager,
        ["/ingredients"] = Role.Manager,
        ["/menu"] = Role.Manager,
        ["/menu/new"] = Role.Manager,
        ["/menu/1"] = Role.Manager,
        ["/outbox"] = Role.Manager,
        ["/outbox/1"] = Role.Manager,
        ["/settings/restaurant"] = Role.Manager,
        ["/settings/users"] = Role.Manager,
        ["/settings/tokens"] = Role.Manager,
        ["/tasks"] = Role.Staff,
        ["/waste"] = Role.Staff,
        ["/prep"] = Role.Staff,
        ["/counts"] = Role.Staff,
        ["/counts/1"] = Role.Staff,
        ["/prep/new"] = Role.Manager,
        ["/prep/1"] = Role.Manager,
        ["/counts/1/review"] = Role.Manager,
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
    };

    private static readonly string[] OpenToAll =
        ["/health/", "/openapi/", "/api/reference", "/_blazor", "/_framework/", "/sign-out"];

    [Fact]
    public async Task Every_entrance_is_listed()
    {
        await using var kitchen = await Kitchen.Open();

        var entrances = Endpoints(kitchen)
            .Where(endpoint => endpoint.Metadata.GetMetadata<StaticAssetDescriptor>() is null)
            .Where(endpoint => endpoint.RoutePattern.RawText != "{**path:file}")
            .Where(endpoint => !OpenToAll.Any(open => PathOf(endpoint).StartsWith(open, StringComparison.Ordinal)))
            .Select(endpoint => PathOf(endpoint) is var path && path.StartsWith(Api, StringComparison.Ordinal)
                ? $"{endpoint.Metadata.GetMetadata<HttpMethodMetadata>()!.HttpMethods.Single()} {path[Api.Length..]}"
                : path);

        Assert.Equal(ScopeOfRoute.Keys.Concat(LeastRoleOfPage.Keys).Concat(Downloads).Order(), entrances.Order());
    }

    [Theory, EveryDatabase]
    public async Task No_route_lets_in_a_stranger_the_wrong_scope_or_another_merchant(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var rival = new ApiClient(kitchen.Address, await (await OneOfEverything(kitchen)).Token());
        var admin = await kitchen.AdminApi();
        using var signedIn = new FormClient(kitchen.Address);
        await signedIn.SignIn("owner@example.com", Kitchen.Password);

        foreach (var (route, scope) in ScopeOfRoute)
        {
            var (method, path) = (new HttpMethod(route.Split(' ')[0]), route.Split(' ')[1]);

            Assert.Equal((route, 401), (route, (await Call(new ApiClient(kitchen.Address, token: null))).Status));
            Assert.Equal((route, 401), (route, (await Call(new ApiClient(kitchen.Address, "foodi_guess"))).Status));
            foreach (var needed in scope.Split(','))
            {
                var allOthers = await kitchen.Api([.. Scopes.ByName.Keys.Except([needed, Scopes.All])]);
                Assert.Equal((route, 403), (route, (await Call(allOthers)).Status));
            }

            Assert.Equal(
                (route, !path.StartsWith("notifications", StringComparison.Ordinal)),
                (route, (await Call(admin)).Status == 403));

            var theirs = await Call(rival);
            Assert.Equal((route, path.Contains("/1", StringComparison.Ordinal)), (route, theirs.Status == 404));
            if (method == HttpMethod.Get)
            {
                Assert.DoesNotContain("Secret", theirs.Text, StringComparison.OrdinalIgnoreCase);
                Assert.Equal("status 401", await signedIn.Landing(Api + path));
            }

            Assert.True((await Call(await kitchen.Api(scope.Split(',')))).Status is < 300 or 409 or 422, route);

            Task<ApiAnswer> Call(ApiClient client) =>
                client.Send(
                    method,
                    path,
                    method == HttpMethod.Get ? null : """{"kind": "delivery", "sold_out": false}""",
                    Guid.NewGuid().ToString());
        }
    }

    [Fact]
    public async Task No_page_lets_in_a_stranger_a_token_or_the_wrong_role()
    {
        await using var kitchen = await Kitchen.Open();
        var token = await kitchen.Api();
        foreach (var role in new Role?[] { null, Role.Staff, Role.Manager, Role.Admin })
        {
            using var visitor = new FormClient(kitchen.Address);
            if (role is not null)
            {
                await visitor.SignIn((await kitchen.AddUser(role.Value)).Email, Kitchen.Password);
            }

            foreach (var (page, least) in LeastRoleOfPage.Concat(
                Downloads.ToDictionary(path => path, _ => (Role?)Role.Manager)))
            {
                var expected = least is null || role >= least ? page : role is null ? "/sign-in" : "/problem/403";
                Assert.Equal((role, page, expected), (role, page, await visitor.Landing(page)));
                Assert.Equal(least is null ? 200 : 302, (await token.Get(page)).Status);
            }
        }
    }

    [Fact]
    public async Task No_page_shows_one_merchant_anything_of_anothers()
    {
        await using var kitchen = await Kitchen.Open();
        var rival = await OneOfEverything(kitchen);
        var rivalsManager = rival.Manager with { UserId = (await rival.AddUser(Role.Manager)).Id };
        var withContent =
            Endpoints(kitchen).Where(endpoint => LeastRoleOfPage.GetValueOrDefault(PathOf(endpoint)) is not null);

        foreach (var endpoint in withContent.Where(page =>
            PathOf(page) is not ("/" or "/settings" or "/settings/password" or "/prep/new" or "/import" or "/export")))
        {
            await using var ours = await Screen.For(kitchen, kitchen.Manager);
            await using var theirs = await Screen.For(rival, rivalsManager);
            var (ourPage, theirPage) = (Render(ours, endpoint), Render(theirs, endpoint));

            // Our own page proves that the secret is there to be found.
            await ourPage.WaitForAssertionAsync(() =>
                Assert.True(ourPage.Markup.Contains("Secret", StringComparison.Ordinal), PathOf(endpoint)));
            await theirPage.WaitForElementAsync(".empty, .rows, .tile, .form");
            Assert.DoesNotContain("Secret", theirPage.Markup);
        }
    }

    [Fact]
    public async Task No_download_holds_anything_of_another_merchants()
    {
        await using var kitchen = await Kitchen.Open();
        var rival = await OneOfEverything(kitchen);
        using FormClient ours = new(kitchen.Address), theirs = new(kitchen.Address);
        await ours.SignIn("owner@example.com", Kitchen.Password);
        await theirs.SignIn((await rival.AddUser(Role.Manager)).Email, Kitchen.Password);

        await Assert.AllAsync(Files.Where(file => file.Name.EndsWith(".csv", StringComparison.Ordinal)), async file =>
        {
            Assert.Contains("Secret", await (await ours.Get($"/downloads/{file.Name}")).Content.ReadAsStringAsync());
            Assert.DoesNotContain(
                "Secret",
                await (await theirs.Get($"/downloads/{file.Name}")).Content.ReadAsStringAsync());
        });
    }

    private static IEnumerable<(string Name, string Scope)> InBothFormats(params (string Name, string Scope)[] files) =>
        files.SelectMany(file => new[] { ($"{file.Name}.csv", file.Scope), ($"{file.Name}.xlsx", file.Scope) });

    private static IRenderedComponent<DynamicComponent> Render(Screen screen, RouteEndpoint endpoint)
    {
        var page = endpoint.Metadata.GetMetadata<ComponentTypeMetadata>()!.Type;
        var id = endpoint.RoutePattern.Parameters.ToDictionary(
            parameter => parameter.Name,
            parameter => page.GetProperty(parameter.Name)!.PropertyType == typeof(long) ? 1L : (object)1);
        return screen.Render<DynamicComponent>(dynamic => dynamic.Add(d => d.Type, page).Add(d => d.Parameters, id));
    }

    /// <summary>Gives the kitchen a thing of every kind with id 1 and "Secret" in its name, and opens a rival.</summary>
    private static async Task<Restaurant> OneOfEverything(Kitchen kitchen)
    {
        await kitchen.Edit(kitchen.Beef, new() { Name = "Secret beef", Sku = "SECRET", ThresholdPercent = 99.9m });
        var burger = new Domain.Menu.ProductFields(
            "Secret burger",
            1,
            Restaurant.Recipe((kitchen.Beef, 150, "g")),
            Category: "Secret");
        await kitchen.Get<Domain.Menu.SaveProduct>().Run(kitchen.Manager, kitchen.Burger, burger);
        await kitchen.Get<Domain.Merchants.EditMerchant>().Run(
            kitchen.Manager,
            new("Secret Bar", "a@example.com", "UTC", ["a@example.com"], 1));
        await kitchen.Get<IssueToken>().Run(kitchen.Manager, new TokenRequest(1, "Secret till", [Scopes.All]));
        await kitchen.AddUser(Role.Staff, "Secret@example.com");
        await kitchen.Sell(kitchen.Burger, 1);
        await kitchen.Notification(until: notification => notification.Status == NotificationStatus.Sent);
        await kitchen.Waste(kitchen.Beef, 1_000, "Secret");
        await kitchen.AddSupplier("Secret farm", (kitchen.Beef, 500, 6));
        await kitchen.OrderWhatIsDue();
        await kitchen.Prep(
            await kitchen.AddSubRecipe("Secret sauce", Domain.Stock.Source.Batch, 100, (kitchen.Beef, 900, "g")));
        await kitchen.Get<Domain.Counts.StartCount>().Run(kitchen.Manager with { Name = "Secret counter" });
        await kitchen.Get<Domain.Counts.EnterCount>().Run(kitchen.Manager, new(1, kitchen.Beef, 9));
        return await kitchen.OpenRival();
    }

    private static IEnumerable<RouteEndpoint> Endpoints(Kitchen kitchen) =>
        kitchen.Get<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>();

    private static string PathOf(RouteEndpoint endpoint) => "/" + string.Join('/', endpoint.RoutePattern.RawText!
        .Split('/', StringSplitOptions.RemoveEmptyEntries)
        .Select(segment => segment.StartsWith('{') ? "1" : segment));
}
