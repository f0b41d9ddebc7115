using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;

namespace Foodi.Web.Access;

/// <summary>Marks a browser in which someone has signed in, so that strangers' guesses do not hold it up.</summary>
internal sealed class KnownBrowsers(IDataProtectionProvider protection)
{
    private readonly IDataProtector protector = protection.CreateProtector("known-browser");

    public void Remember(HttpContext http, User user) => http.Response.Cookies.Append(
        CookieOf(user),
        protector.Protect($"{user.Id}:{Guid.NewGuid():N}"),
        new CookieOptions
        {
            HttpOnly = true,
            Secure = http.Request.IsHttps,
            SameSite = SameSiteMode.Strict,
            Path = SignIn.Path,
            MaxAge = TimeSpan.FromDays(365),
        });

    /// <returns>What tells this browser from others, or null if the user has never signed in with it.</returns>
    public string? Find(HttpContext http, User user)
    {
        try
        {
            var mark = http.Request.Cookies[CookieOf(user)] is { } cookie ? protector.Unprotect(cookie) : null;
            return mark?.StartsWith($"{user.Id}:", StringComparison.Ordinal) == true ? mark : null;
        }
        catch (CryptographicException)
        {
            return null;
        }
    }

    private static string CookieOf(User user) => $"foodi-known-{user.Id}";
}
