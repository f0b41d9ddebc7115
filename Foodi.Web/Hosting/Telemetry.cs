using Foodi.Data.Door;
using Foodi.Data.Notifications;
using Foodi.Data.Orders;
using Foodi.Web.Configuration;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace Foodi.Web.Hosting;

/// <summary>
/// Traces and metrics, by OpenTelemetry's own settings. Until those name a collector, none of it is loaded.
/// </summary>
internal static class Telemetry
{
    public const string EndpointKey = "OTEL_EXPORTER_OTLP_ENDPOINT";

    public static IServiceCollection AddTelemetry(this IServiceCollection services, IConfiguration configuration) =>
        string.IsNullOrWhiteSpace(configuration[EndpointKey]) ? services
        : Uri.TryCreate(configuration[EndpointKey], UriKind.Absolute, out var collector)
            && collector.Scheme is "http" or "https"
            ? Export(services, configuration["OTEL_SERVICE_NAME"] ?? "foodi")
            : throw new CannotRunException($"{EndpointKey} must be an address that starts with http:// or https://.");

    private static IServiceCollection Export(IServiceCollection services, string name) => services
        .AddOpenTelemetry()
        .ConfigureResource(resource => resource.AddService(name))
        .WithTracing(traces => traces
            .AddSource(DoorMeter.Name)
            .AddAspNetCoreInstrumentation(requests =>
                requests.Filter = http => !http.Request.Path.StartsWithSegments("/health"))
            .AddOtlpExporter())
        .WithMetrics(metrics => metrics
            .AddMeter(DoorMeter.Name, "System.Runtime")
            .AddInstrumentation<DoorMeter>()
            .AddInstrumentation<OrderMeter>()
            .AddInstrumentation<OutboxMeter>()
            .AddAspNetCoreInstrumentation()
            .AddOtlpExporter())
        .Services;
}
