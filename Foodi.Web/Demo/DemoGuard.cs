using System.Net;
using Foodi.Web.Configuration;

namespace Foodi.Web.Demo;

/// <summary>Anyone who reaches the demo can sign in as its admin, so only this computer may reach it.</summary>
internal static class DemoGuard
{
    public static void RefuseOpenAddresses(IConfiguration configuration)
    {
        var endpoints = configuration.GetSection("Kestrel:Endpoints").GetChildren().Select(endpoint => endpoint["Url"]);
        var ports = configuration[WebHostDefaults.HttpPortsKey] ?? configuration[WebHostDefaults.HttpsPortsKey];
        var urls =
            configuration[WebHostDefaults.ServerUrlsKey] ?? (string.IsNullOrEmpty(ports) ? "" : $"http://*:{ports}");
        foreach (var url in urls.Split(';', StringSplitOptions.RemoveEmptyEntries).Concat(endpoints))
        {
            if (!Uri.TryCreate(url, UriKind.Absolute, out var address) || !IsLoopback(address.Host))
            {
                throw new CannotRunException(
                    $"Foodi:Demo lets anyone sign in, so it listens only on loopback, not on {url}.");
            }
        }
    }

    // The host name is checked too, or a web page could point a name of its own at this computer.
    public static void UseDemoGuard(this WebApplication app, FoodiSettings settings) =>
        app.MapWhen(
            http => settings.Demo && !IsLocal(http),
            refused => refused.Run(http =>
                Results.Text("The demo answers only at localhost.", statusCode: StatusCodes.Status403Forbidden)
                    .ExecuteAsync(http)));

    private static bool IsLocal(HttpContext http) =>
        IsLoopback(http.Request.Host.Host) && http.Connection.RemoteIpAddress is { } ip && IPAddress.IsLoopback(ip);

    private static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
            || (IPAddress.TryParse(host, out var ip) && IPAddress.IsLoopback(ip));
}
