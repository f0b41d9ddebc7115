using System.Globalization;
using System.Threading.RateLimiting;
using Foodi.Web.Access;
using Foodi.Web.Hosting;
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

    public static RouteHandlerBuilder Needs(this RouteHandlerBuilder route, Permissions scopes, string summary) => route
        .RequireAuthorization([.. scopes.Each().Select(IAuthorizeData (scope) =>
            new RequiresAttribute(scope) { AuthenticationSchemes = TokenAuthentication.Name })])
        .WithSummary(summary)
        .WithDescription($"Needs {string.Join(" and ", scopes.Each().Select(scope => $"`{Scopes.NameOf(scope)}`"))}.");
}
