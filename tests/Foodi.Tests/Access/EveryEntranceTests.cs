using System.Text.Json;
using Bunit;
using Foodi.Domain.Dispatch;
using Foodi.Domain.Merchants;
using Foodi.Domain.Notifications;
using Foodi.Domain.Onboarding;
using Foodi.Domain.Orders;
using Foodi.Domain.Sales;
using Foodi.Domain.Tills;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticAssets;
using static Foodi.Tests.Access.Entrances;

namespace Foodi.Tests.Access;

/// <summary>
/// Walks every route and page that the app has. A new one fails here until <see cref="Entrances"/> lists it.
/// </summary>
public sealed class EveryEntranceTests
{
    private const string Api = "/api/v1/";

    private static readonly string[] NothingOfTheirOwn =
        [
            "/",
            "/settings",
            "/settings/password",
            "/prep/new",
            "/counts/areas/new",
            "/import",
            "/export",
            "/switch-user",
        "/two-factor",
        ];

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

        string[] listed =
        [
            .. ScopeOfRoute.Keys,
            .. AdminRoutes,
            .. DriverRoutes,
            .. LeastRoleOfPage.Keys,
            .. Downloads,
            BackupDownload,
            .. Originals,
        ];
        Assert.Equal(listed.Order(), entrances.Order());
    }

    [Theory, EveryDatabase]
    public async Task No_route_lets_in_a_stranger_the_wrong_scope_or_another_merchant(Db db)
    {
        await using var vendor = await TillStandIn.Start();
        await using var kitchen = await Kitchen.Open(db, [.. vendor.Settings, WebhookListener.Allowed]);
        var rival = new ApiClient(kitchen.Address, await (await OneOfEverything(kitchen, vendor)).Token());
        var admin = await kitchen.AdminApi();
        var otherDriver = (await new Fleet(kitchen, admin).Hire()).Api;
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
                (
                    route,
                    scope.Split(':')[0] is not ("notifications" or "deliveries")
                        || path.StartsWith("webhooks", StringComparison.Ordinal)),
                (route, (await Call(admin)).Status == 403));
            Assert.Equal((route, JobRoutes.Contains(route) ? 404 : 403), (route, (await Call(otherDriver)).Status));

            var theirs = await Call(rival);
            var namesAnId = path.Contains("/1", StringComparison.Ordinal) && path != "sales/1/1";
            Assert.Equal((route, namesAnId), (route, theirs.Status == 404));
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
                    method == HttpMethod.Get ? null : """{"kind": "delivery", "sold_out": false, "needs_no_invoice": false}""",
                    Guid.NewGuid().ToString());
        }
    }

    [Fact]
    public async Task The_admins_routes_and_a_drivers_let_in_nobody_else()
    {
        await using var kitchen = await Kitchen.Open();
        var admin = await kitchen.AdminApi();
        var (driver, merchant) = ((await new Fleet(kitchen, admin).Hire()).Api, await kitchen.Api());
        var outboxOnly = new TokenRequest(null, "outbox", ["notifications:read", "notifications:write"]);
        var narrowAdmin =
            new ApiClient(kitchen.Address, (await kitchen.Get<IssueToken>().Run(Caller.Foodi(), outboxOnly)).Value);

        foreach (var route in AdminRoutes.Concat(DriverRoutes))
        {
            var (owner, other) = AdminRoutes.Contains(route) ? (admin, driver) : (driver, admin);
            Assert.Equal(
                (route, 401, 403, 403, 403),
                (
                    route,
                    await Call(new(kitchen.Address, token: null)),
                    await Call(merchant),
                    await Call(narrowAdmin),
                    await Call(other)));
            Assert.True(await Call(owner) is < 300 or 409 or 422, route);

            async Task<int> Call(ApiClient client) =>
                (await client.Send(new HttpMethod(route.Split(' ')[0]), route.Split(' ')[1], "{}")).Status;
        }
    }

    [Fact]
    public async Task No_page_lets_in_a_stranger_a_token_or_the_wrong_role()
    {
        await using var kitchen = await Kitchen.Open();
        var token = await kitchen.Api();
        foreach (var role in Ranks.Append(Role.Driver))
        {
            using var visitor = new FormClient(kitchen.Address);
            if (role is not null)
            {
                await visitor.SignIn((await kitchen.AddUser(role.Value)).Email, Kitchen.Password);
            }

            foreach (var (page, least) in LeastRoleOfPage.Concat(
                Downloads.ToDictionary(path => path, _ => (Role?)Role.Manager)))
            {
                var mayEnter = least is null
                    || least == role
                    || (EveryonesPages.Contains(page) && role is not null)
                    || (role != Role.Driver && Ranks.TakeWhile(rank => rank != role).Contains(least));
                var expected = mayEnter ? page : role is null ? "/sign-in" : "/problem/403";
                Assert.Equal((role, page, expected), (role, page, await visitor.Landing(page)));
                Assert.Equal(least is null ? 200 : 302, (await token.Get(page)).Status);
            }
        }
    }

    [Fact]
    public async Task No_page_shows_one_merchant_anything_of_anothers()
    {
        await using var vendor = await TillStandIn.Start();
        await using var kitchen = await Kitchen.Open(Db.Sqlite, [.. vendor.Settings, WebhookListener.Allowed]);
        var rival = await OneOfEverything(kitchen, vendor);
        var rivalsManager = rival.Manager with { UserId = (await rival.AddUser(Role.Manager)).Id };

        // Only an upgrade makes one.
        await kitchen.Database.Sql("""
            INSERT INTO Doubts (MerchantId, IngredientId, Kind, PurchaseOrderId, Replaced, Undoubted)
            SELECT 1, IngredientId, 'MoreThanOrdered', PurchaseOrderId, '[]', 0 FROM PurchaseLines WHERE PurchaseOrderId = 1
            """);
        var withContent =
            Endpoints(kitchen).Where(endpoint =>
                LeastRoleOfPage.GetValueOrDefault(PathOf(endpoint)) is Role.Staff or Role.Stockkeeper or Role.Manager);

        foreach (var endpoint in withContent.Where(page =>
            !NothingOfTheirOwn.Contains(PathOf(page))))
        {
            await using var ours = await Screen.For(kitchen, kitchen.Manager);
            await using var theirs = await Screen.For(rival, rivalsManager);
            var (ourPage, theirPage) = (Render(ours, endpoint), Render(theirs, endpoint));

            // Our own page proves that the secret is there to be found.
            await ourPage.WaitForAssertionAsync(() =>
                Assert.True(SentBy(ours, ourPage).Contains("Secret", StringComparison.Ordinal), PathOf(endpoint)));
            await theirPage.WaitForElementAsync(".empty, .rows, .tile, .form, .card-head, .sums");
            Assert.DoesNotContain("Secret", SentBy(theirs, theirPage));
        }
    }

    [Fact]
    public async Task No_download_holds_anything_of_another_merchants()
    {
        await using var vendor = await TillStandIn.Start();
        await using var kitchen = await Kitchen.Open(Db.Sqlite, [.. vendor.Settings, WebhookListener.Allowed]);
        var rival = await OneOfEverything(kitchen, vendor);
        using FormClient ours = new(kitchen.Address), theirs = new(kitchen.Address);
        await ours.SignIn("owner@example.com", Kitchen.Password);
        await theirs.SignIn((await rival.AddUser(Role.Manager)).Email, Kitchen.Password);

        var sheets = Exported.Where(file => Path.GetExtension(file.Name) == ".csv" && file.Name != "food-cost-report.csv");
        await Assert.AllAsync(sheets, async file =>
        {
            Assert.Contains("Secret", await (await ours.Get($"/downloads/{file.Name}")).Content.ReadAsStringAsync());
            Assert.DoesNotContain(
                "Secret",
                await (await theirs.Get($"/downloads/{file.Name}")).Content.ReadAsStringAsync());
        });
    }

    private static IRenderedComponent<DynamicComponent> Render(Screen screen, RouteEndpoint endpoint)
    {
        var page = endpoint.Metadata.GetMetadata<ComponentTypeMetadata>()!.Type;
        var id = endpoint.RoutePattern.Parameters.ToDictionary(
            parameter => parameter.Name,
            parameter => page.GetProperty(parameter.Name)!.PropertyType == typeof(long) ? 1L : (object)1);
        return screen.Render<DynamicComponent>(dynamic => dynamic.Add(d => d.Type, page).Add(d => d.Parameters, id));
    }

    /// <summary>Gives the kitchen a thing of every kind with id 1 and "Secret" in its name, and opens a rival.</summary>
    private static async Task<Restaurant> OneOfEverything(Kitchen kitchen, TillStandIn vendor)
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
        await kitchen.Round(
            await kitchen.OpenTab("Secret table"),
            (kitchen.Burger, 1),
            (await kitchen.AddDish("Secret tea"), 1));
        await kitchen
            .Get<PlaceOrder>()
            .Run(kitchen.Manager with { Name = "Secret waiter" }, new([new(2, 1)], PaidBy: "cash"));
        await kitchen.Notification(until: notification => notification.Status == NotificationStatus.Sent);
        await kitchen.Waste(kitchen.Beef, 1_000, "Secret");
        await kitchen.AddSupplier("Secret farm", (kitchen.Beef, 500, 6));
        await kitchen.OrderWhatIsDue();
        await kitchen.Get<Domain.Drafts.AddDraft>().Run(kitchen.Manager, new(["Secret"u8.ToArray()], "Secret.txt"));
        await kitchen.AddArea("Secret cellar", kitchen.Beef);
        await kitchen.Invoice(supplier: 1, "Secret", (kitchen.Beef, 100, 1.2m));
        await kitchen.Get<Domain.Buying.Receipts.ReturnToSupplier>().Run(kitchen.Manager, new(kitchen.Beef, 20, SupplierId: 1));
        await kitchen.TakeIn(supplier: 1, kitchen.Beef, 100);
        await kitchen.Get<Domain.Buying.Credits.EnterCreditNote>().Run(kitchen.Manager, new(1, "Secret", [new(kitchen.Beef, 0.12m, 10)]));
        await kitchen.Prep(
            await kitchen.AddSubRecipe("Secret sauce", Domain.Stock.Source.Batch, 100, (kitchen.Beef, 900, "g")));
        await kitchen.Get<Domain.Counts.StartCount>().Run(kitchen.Manager with { Name = "Secret counter" });
        await kitchen.Get<Domain.Counts.EnterCount>().Run(kitchen.Manager, 1, new(kitchen.Beef, 9));
        await kitchen.Get<UpdateMerchant>().Run(
            kitchen.Admin,
            1,
            new(DefaultAddress: new("Secret lane", "Port", "PT", 0, 0)));
        await kitchen.Get<RecordPayment>().Run(kitchen.Admin, new(1, new(5, "Secret")));
        await kitchen.Get<RequestTrip>().Run(kitchen.Manager, new(1, new("Secret street", Wait: true)));
        await kitchen.Database.Sql("UPDATE \"Merchants\" SET \"KycStatus\" = 'Pending'");
        await kitchen.Get<VerifyMerchant>().Run(kitchen.Manager, new(1, KycStatus.Submitted, new("Secret Ltd")));
        await kitchen
            .Get<RecordSale>()
            .Run(kitchen.Manager, "app", "A", new("2026-03-10T12:00Z", [new(1, Name: "Secret dish")]));
        await kitchen.Get<AddWebhook>().Run(kitchen.Manager, new($"{kitchen.Address}/Secret"));
        vendor.Locations[0] = "Secret street";
        await kitchen.Get<ConnectTill>().Run(kitchen.Manager, new("square", TillStandIn.Token));
        return await kitchen.OpenRival();
    }

    private static IEnumerable<RouteEndpoint> Endpoints(Kitchen kitchen) =>
        kitchen.Get<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>();

    private static string PathOf(RouteEndpoint endpoint) => "/" + string.Join('/', endpoint.RoutePattern.RawText!
        .Split('/', StringSplitOptions.RemoveEmptyEntries)
        .Select(segment => segment.StartsWith('{') ? "1" : segment));

    // A count sheet's rows go to a script, and not into the markup.
    private static string SentBy(Screen screen, IRenderedComponent<IComponent> page) => page.Markup + string.Concat(
        screen.JSInterop.Invocations.Where(call => call.Identifier.StartsWith("foodi.countSheet", StringComparison.Ordinal))
            .Select(call => JsonSerializer.Serialize(call.Arguments[^1])));
}
