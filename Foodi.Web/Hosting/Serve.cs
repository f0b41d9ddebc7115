using System.Net.Sockets;
using Foodi.Data.Merchants;
using Foodi.Domain.Notifications;
using Foodi.Web.Commands;
using Foodi.Web.Configuration;
using Foodi.Web.Demo;
using Foodi.Web.Merchants;

namespace Foodi.Web.Hosting;

/// <summary>Starts the server, and tells the operator where it is and what to do next.</summary>
internal static class Serve
{
    public static async Task<int> Run(string[] args)
    {
        // The host would log a failed start with its stack trace, around the one line that says what to do.
        var listening = false;
        await using var app = FoodiApp.Build(args, builder => builder.Logging.AddFilter(
            "Microsoft.Extensions.Hosting",
            level => listening && level >= LogLevel.Warning));
        var settings = app.Services.GetRequiredService<FoodiSettings>();
        if (settings.Demo)
        {
            DemoGuard.RefuseOpenAddresses(app.Configuration);
            Console.WriteLine("The demo's first start makes eight weeks of trade, which takes up to half a minute.");
        }

        await app.Prepare();

        // Before it listens, because from then on no outage may end the process.
        var isSetUp = await app.Services.GetRequiredService<InstallationQueries>().IsSetUp();
        var services = app.Services.GetServices<IHostedService>().OfType<BackgroundService>().ToList();
        await Listen(app);
        listening = true;
        Greet(app, settings, isSetUp);
        await app.WaitForShutdownAsync();

        // The host stops for a service that has failed just as it does for Ctrl+C.
        return services.Find(service => service.ExecuteTask?.IsFaulted == true) is { } failed
            ? CommandLine.Fail($"{failed.GetType().Name} failed, and stopped Foodi. The log has the cause.")
            : 0;
    }

    private static async Task Listen(WebApplication app)
    {
        try
        {
            await app.StartAsync();
        }
        catch (Exception refused)
            when (refused is IOException or SocketException or FormatException or InvalidOperationException)
        {
            // Quartz is still waiting for the start, and would do so for as long as stopping may take.
            await app.StopAsync(TimeSpan.FromMilliseconds(500));
            throw new CannotRunException($"Cannot listen (see --urls). {refused.Message}");
        }
    }

    private static void Greet(WebApplication app, FoodiSettings settings, bool isSetUp)
    {
        Console.WriteLine($"Foodi{(settings.Demo ? "'s demo" : "")} is running at {string.Join(" and ", app.Urls)}");
        if (settings.Provider == DatabaseProvider.Sqlite && app.Configuration.GetConnectionString("Foodi") is null)
        {
            Console.WriteLine($"Its data is in {settings.DataDirectory}");
        }

        if (settings is { PublicUrl.Scheme: "https", Proxies: [] }
            && !app.Urls.Any(url => url.StartsWith("https", StringComparison.Ordinal)))
        {
            Console.WriteLine(
                "Foodi:PublicUrl is https, but Foodi:Proxies names no proxy. Cookies will not be marked Secure.");
        }

        if (app.Services.GetRequiredService<IMailer>().Obstacle is { } obstacle)
        {
            Console.WriteLine(obstacle);
        }

        if (!isSetUp)
        {
            Console.WriteLine(
                $"Set up your restaurant at this one-time link: {app.Services.GetRequiredService<SetUpLink>().Create()}");
        }
    }
}
