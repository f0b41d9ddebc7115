using Foodi.Web.Authorization;
using Foodi.Web.Configuration;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Identity;

namespace Foodi.Web.Access;

/// <summary>Who is asking: people by cookie, programs by token. Neither opens the other's doors.</summary>
internal static class SignIn
{
    public const string Path = "/sign-in";

    public static IServiceCollection AddSignIn(this IServiceCollection services, FoodiSettings settings)
    {
        // The keys are in the database, so that sessions survive a restart and hold on every node.
        services.AddDataProtection().SetApplicationName("Foodi").PersistKeysToDbContext<FoodiDb>();

        new IdentityBuilder(typeof(User), services).AddSignInManager<Sessions>().AddClaimsPrincipalFactory<UserClaims>();
        services.AddAuthentication(IdentityConstants.ApplicationScheme)
            .AddScheme<AuthenticationSchemeOptions, TokenAuthentication>(TokenAuthentication.Name, configureOptions: null)
            .AddIdentityCookies();
        services.ConfigureApplicationCookie(cookie =>
        {
            // Cookies ignore ports, so the demo and a real Foodi on one computer need different names.
            cookie.Cookie.Name = settings.Demo ? "foodi-demo" : "foodi";
            cookie.LoginPath = Path;
            cookie.AccessDeniedPath = "/problem/403";
        });
        services.Configure<SecurityStampValidatorOptions>(options =>
            (options.ValidationInterval, options.OnRefreshingPrincipal) = (TimeSpan.Zero, Sessions.KeepId));
        services.AddScoped<AuthenticationStateProvider, OpenPageSessions>();
        services.AddSingleton<KnownTokens>().AddSingleton<KnownBrowsers>().AddSingleton<GuessLimits>();
        services.AddSingleton<SecretsOnScreen>().AddScoped<PasswordSignIn>();
        services.AddAuthorization(RequiresAttribute.AddPolicies);
        return services.AddCascadingAuthenticationState();
    }

    // Binding the form is what makes the framework check its antiforgery token.
    public static void MapSignOut(this WebApplication app) =>
        app.MapPost("/sign-out", async (IFormCollection _, HttpContext http, Sessions sessions) =>
        {
            await sessions.End(http.User);
            return TypedResults.LocalRedirect(Path);
        }).ExcludeFromDescription();
}
