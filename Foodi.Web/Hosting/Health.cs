using Foodi.Data.Merchants;
using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Foodi.Web.Hosting;

/// <summary>Live means that the process answers; ready, that its database does too. Mail trouble fails neither.</summary>
internal static class Health
{
    public static IServiceCollection AddHealth(this IServiceCollection services) =>
        services.AddHealthChecks().AddCheck<DatabaseCheck>("database").Services;

    public static void MapHealth(this WebApplication app)
    {
        app.MapHealthChecks("/health/live", new HealthCheckOptions { Predicate = _ => false }).ShortCircuit();
        app.MapHealthChecks("/health/ready").ShortCircuit();
    }

    private sealed class DatabaseCheck(InstallationQueries installation, DatabaseEngine engine) : IHealthCheck
    {
        public async Task<HealthCheckResult> CheckHealthAsync(
            HealthCheckContext context,
            CancellationToken cancellationToken)
        {
            try
            {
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
