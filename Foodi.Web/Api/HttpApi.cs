using System.Globalization;
using System.Threading.RateLimiting;
using Foodi.Web.Authorization;
using Foodi.Web.Configuration;
using Microsoft.AspNetCore.Authorization;

namespace Foodi.Web.Api;

/// <summary>What every route under <c>/api/v1</c> shares: tokens, scopes, JSON and the rate limit.</summary>
internal static class HttpApi
{
    public const string Root = "/api/v1";

    private const string PerToken = nameof(PerToken);

    public static IServiceCollection AddApi(this IServiceCollection services, FoodiSettings settings) => services
        .ConfigureHttpJsonOptions(json => ApiJson.Configure(json.SerializerOptions))
        .AddApiReference()
        .AddRateLimiter(limiter =>
        {
            limiter.AddPolicy(PerToken, http => settings.RequestsPerMinute == 0
                ? RateLimitPartition.GetNoLimiter(0)
                : RateLimitPartition.GetFixedWindowLimiter(
                    ((TokenIdentity)http.User.Identity!).TokenId,
                    _ => new() { PermitLimit = settings.RequestsPerMinute, Window = TimeSpan.FromMinutes(1) }));
            limiter.OnRejected = async (rejected, _) =>
            {
                rejected.Lease.TryGetMetadata(MetadataName.RetryAfter, out var wait);
                rejected.HttpContext.Response.Headers.RetryAfter = Math.Ceiling(wait.TotalSeconds)
                    .ToString(CultureInfo.InvariantCulture);
                var detail = $"This token may make {settings.RequestsPerMinute} requests a minute.";
                await Problems.Of(StatusCodes.Status429TooManyRequests, "rate_limited", detail)
                    .ExecuteAsync(rejected.HttpContext);
            };
        });

    public static RouteGroupBuilder MapApi(this WebApplication app) => app.MapGroup(Root).RequireRateLimiting(PerToken);

    public static bool IsApi(this HttpContext http) => http.Request.Path.StartsWithSegments(Root);

    /// <param name="orDriver">Also lets drivers in, to what is their own.</param>
    public static RouteHandlerBuilder Needs(
        this RouteHandlerBuilder route,
        Permissions needed,
        string summary,
        bool orDriver = false)
    {
        var each = new[] { Permissions.Administer, Permissions.Drive }
            .Where(kind => needed.HasFlag(kind))
            .Concat(needed.Each());
        return route
            .RequireAuthorization([.. each.Select(IAuthorizeData (one) =>
                new RequiresAttribute(one, orDriver) { AuthenticationSchemes = TokenIdentity.Scheme })])
            .WithSummary(summary)
            .WithDescription(
                $"Needs {string.Join(" and ", each.Select(Describe))}{(orDriver ? ", or its driver's token" : "")}.");
    }

    private static string Describe(Permissions needed) => needed switch
    {
        Permissions.Administer => "the admin's token",
        Permissions.Drive => "a driver's token",
        _ => $"`{Scopes.NameOf(needed)}`",
    };
}
