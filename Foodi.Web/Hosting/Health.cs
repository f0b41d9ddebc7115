using Foodi.Data.Merchants;
using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Foodi.Web.Hosting;

/// <summary>Live means that the process answers; ready, that its database does too. Mail trouble fails neither.</summary>
internal static class Health
{
    private static readonly string Damaged = TransientFailure.Damaged.AsRefusal().Message;

    public static IServiceCollection AddHealth(this IServiceCollection services) =>
        services.AddHealthChecks().AddCheck<DatabaseCheck>("database").Services;

    public static void MapHealth(this WebApplication app)
    {
        app.MapHealthChecks("/health/live", new HealthCheckOptions { Predicate = _ => false }).ShortCircuit();
        app.MapHealthChecks("/health/ready", new HealthCheckOptions { ResponseWriter = Write }).ShortCircuit();
    }

    // Anyone can ask, so the answer names no path or server. The log does.
    private static Task Write(HttpContext http, HealthReport report)
    {
        var isDamaged = report.Entries.Values.Any(entry => entry.Data.ContainsKey(nameof(Damaged)));
        http.Response.ContentType = "text/plain";
        return http.Response.WriteAsync(isDamaged ? $"{report.Status}\n{Damaged}" : $"{report.Status}");
    }

    private sealed class DatabaseCheck(InstallationQueries installation, DatabaseEngine engine) : IHealthCheck
    {
        public async Task<HealthCheckResult> CheckHealthAsync(
            HealthCheckContext context,
            CancellationToken cancellationToken)
        {
            try
            {
                if (await engine.KnownDamage() is { } damage)
                {
                    return HealthCheckResult.Unhealthy(
                        damage,
                        data: new Dictionary<string, object> { [nameof(Damaged)] = true });
                }

                await installation.IsSetUp().WaitAsync(TimeSpan.FromSeconds(3), cancellationToken);
                return HealthCheckResult.Healthy();
            }
            catch (Exception trouble) when (trouble is TimeoutException || engine.Diagnose(trouble) is not null)
            {
                return HealthCheckResult.Unhealthy(trouble.GetBaseException().Message);
            }
        }
    }
}
