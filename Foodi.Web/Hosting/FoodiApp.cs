using Foodi.Data;
using Foodi.Data.Startup;
using Foodi.Domain.Imports.Reading;
using Foodi.Web.Access;
using Foodi.Web.Activity;
using Foodi.Web.Api;
using Foodi.Web.Backups;
using Foodi.Web.Buying.Credits;
using Foodi.Web.Buying.Drafts;
using Foodi.Web.Buying.Invoices;
using Foodi.Web.Buying.Purchases;
using Foodi.Web.Buying.Receipts;
using Foodi.Web.Buying.Suppliers;
using Foodi.Web.Configuration;
using Foodi.Web.Counts;
using Foodi.Web.Demo;
using Foodi.Web.Dispatch;
using Foodi.Web.Drivers;
using Foodi.Web.Exports;
using Foodi.Web.Forecasts;
using Foodi.Web.Imports;
using Foodi.Web.Jobs;
using Foodi.Web.Mailboxes;
using Foodi.Web.Menu;
using Foodi.Web.Merchants;
using Foodi.Web.Mornings;
using Foodi.Web.Notifications;
using Foodi.Web.Notifications.Webhooks;
using Foodi.Web.Onboarding;
using Foodi.Web.Orders;
using Foodi.Web.Prep;
using Foodi.Web.Reading.Files;
using Foodi.Web.Reports;
using Foodi.Web.Sales;
using Foodi.Web.Service;
using Foodi.Web.Shell;
using Foodi.Web.Stock.Ingredients;
using Foodi.Web.Stock.Movements;
using Foodi.Web.Tasks;
using Foodi.Web.Tills;
using Microsoft.AspNetCore.DataProtection;

namespace Foodi.Web.Hosting;

/// <summary>The whole application, as a table of contents.</summary>
internal static class FoodiApp
{
    public static WebApplication Build(string[] args, Action<WebApplicationBuilder>? adjust = null)
    {
        // Foodi's files are beside its assembly, whichever folder it is started from.
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions
        {
            Args = args,
            ApplicationName = typeof(FoodiApp).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
        });

        // Without this, build output in the Production environment serves an empty blazor.web.js.
        builder.WebHost.UseStaticWebAssets();
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.AddServerHeader = false);

        var settings = FoodiSettings.Read(builder.Configuration);
        builder.Services
            .AddSingleton(settings)
            .AddSingleton(settings.Backups)
            .AddSingleton(TimeProvider.System)
            .AddServiceManagers()
            .AddSingleton<PublicAddress>()
            .AddSingleton<SetUpLink>()
            .AddSingleton<ISheetReader, SheetReader>()
            .AddSingleton<Exporter>()
            .AddPaperReader(settings.ReadsAtNormalPriority)
            .AddData(settings.ChooseEngine(builder.Configuration))
            .AddSingleton<Migrator>()
            .AddSignIn(settings)
            .AddApi(settings)
            .AddScreens()
            .AddOutbox(settings)
            .AddTills(settings.Tills)
            .AddDrafts()
            .AddMailboxes(settings.MailboxPoll)
            .AddJob<DigestJob>(every: TimeSpan.FromMinutes(1))
            .AddJob<BackupJob>(every: TimeSpan.FromMinutes(1))
            .AddJobs()
            .AddSecurityHeaders()
            .AddTelemetry(builder.Configuration)
            .AddHealth();
        adjust?.Invoke(builder);

        var app = builder.Build();
        app.UseDemoGuard(settings);
        app.UseSecurityHeaders(settings);
        app.UseErrorPages();
        app.UseApiProblems();
        app.UseRouting();
        app.UseBrowserCulture();
        app.UseAuthentication();
        app.UseAuthorization();
        app.UseRateLimiter();
        app.UseAntiforgery();

        var api = app.MapApi();
        api.MapOrders();
        api.MapTabs();
        api.MapTickets();
        api.MapTakings();
        api.MapSales();
        api.MapConnections();
        api.MapIngredients();
        api.MapMovements();
        api.MapProducts();
        api.MapPrep();
        api.MapCounts();
        api.MapAreas();
        api.MapTasks();
        api.MapForecasts();
        api.MapSuppliers();
        api.MapOffers();
        api.MapPurchases();
        api.MapReceipts();
        api.MapInvoices();
        api.MapCredits();
        api.MapDrafts();
        api.MapReports();
        api.MapNotifications();
        api.MapWebhooks();
        api.MapActivity();
        api.MapImports();
        api.MapExports();
        api.MapMerchants();
        api.MapDrivers();
        api.MapOwnDriver();
        api.MapTrips();
        api.MapAccounts();

        app.MapApiReference();
        app.MapHealth();
        app.MapSignOut();
        app.MapDownloads();
        app.MapOriginals();
        app.MapBackupDownloads();
        app.MapScreens();
        app.CompileRoutesOnce();
        return app;
    }

    /// <summary>Migrates the database and, for the demo, seeds it.</summary>
    public static async Task Prepare(this IServiceProvider services)
    {
        var settings = services.GetRequiredService<FoodiSettings>();

        // Loading the sign-in keys makes the first one. Under the lock, nodes that start together agree on it.
        void LoadKeys() => services.GetDataProtector("start").Protect("");
        if (await services.GetRequiredService<Migrator>().Prepare(settings.Demo, LoadKeys) is { } objection)
        {
            throw new CannotRunException(objection);
        }

        await services.PrepareOutbox();
    }

    // Routing and authorization would each compile every route for themselves. A composite remembers its endpoints.
    private static void CompileRoutesOnce(this IEndpointRouteBuilder routes)
    {
        var all = new CompositeEndpointDataSource([.. routes.DataSources]);
        routes.DataSources.Clear();
        routes.DataSources.Add(all);
    }
}
