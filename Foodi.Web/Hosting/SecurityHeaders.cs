using Foodi.Web.Api;
using Foodi.Web.Configuration;
using Microsoft.AspNetCore.HttpOverrides;
using Scalar.AspNetCore;

namespace Foodi.Web.Hosting;

/// <summary>Whose word is taken for where a request came from, and what browsers are told to refuse.</summary>
internal static class SecurityHeaders
{
    // MudBlazor writes inline styles, so those are allowed. Inline scripts are not.
    private const string PagePolicy =
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; "
        + "base-uri 'self'; form-action 'self'; frame-ancestors 'none'";

    private const string ApiPolicy = "default-src 'none'; frame-ancestors 'none'";

    public static IServiceCollection AddSecurityHeaders(this IServiceCollection services) => services
        .AddHsts(hsts => hsts.MaxAge = TimeSpan.FromDays(365))
        .AddAntiforgery(antiforgery => antiforgery.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest);

    public static void UseSecurityHeaders(this WebApplication app, FoodiSettings settings)
    {
        // With both of its lists empty the middleware would believe everyone.
        if (settings.Proxies.Count > 0)
        {
            var forwarded = new ForwardedHeadersOptions
            {
                ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto,
            };
            forwarded.KnownProxies.Clear();
            forwarded.KnownIPNetworks.Clear();
            settings.Proxies.ToList().ForEach(forwarded.KnownIPNetworks.Add);
            app.UseForwardedHeaders(forwarded);
        }

        app.UseHsts();
        app.Use((http, next) =>
        {
            // As the answer starts, because an error page begins by clearing the headers.
            http.Response.OnStarting(SetHeaders, http);
            return next(http);
        });
    }

    private static Task SetHeaders(object state)
    {
        var http = (HttpContext)state;
        var headers = http.Response.Headers;
        headers.XContentTypeOptions = "nosniff";
        if (headers.CacheControl.Count == 0)
        {
            headers.CacheControl = "no-store";
        }

        // A route that serves a user's file asks for this.
        if (headers.ContentSecurityPolicy == "sandbox")
        {
            headers.ContentSecurityPolicy = $"{ApiPolicy}; sandbox";
            return Task.CompletedTask;
        }

        if (http.IsApi())
        {
            headers.ContentSecurityPolicy = ApiPolicy;
            return Task.CompletedTask;
        }

        headers.ContentSecurityPolicy = http.Items[ScalarOptions.NonceHttpContextItemKey] is string nonce
            ? $"{PagePolicy}; script-src 'self' 'nonce-{nonce}'"
            : PagePolicy;
        headers.XFrameOptions = "DENY";
        headers["Referrer-Policy"] = "same-origin";
        headers["Permissions-Policy"] = "geolocation=(self), camera=(), microphone=()";
        return Task.CompletedTask;
    }
}
