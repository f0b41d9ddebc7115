using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;

namespace Foodi.Web.Access;

/// <summary>
/// Keeps the key and the recovery codes that the two-factor page shows in encrypted cookies, so that a reload shows the
/// same ones. A phone often reloads the page while its owner is in the authenticator app.
/// </summary>
internal sealed class SecretsOnScreen(IDataProtectionProvider protection)
{
    public const string Path = "/two-factor";
    public const string Key = "foodi-new-key";
    public const string Codes = "foodi-new-codes";

    private static readonly TimeSpan KeptFor = TimeSpan.FromMinutes(15);

    public static void Forget(HttpContext http, string name) => http.Response.Cookies.Delete(name, OptionsFor(http));

    public void Keep(HttpContext http, User user, string name, string secret) =>
        http.Response.Cookies.Append(name, ProtectorFor(user, name).Protect(secret, KeptFor), OptionsFor(http));

    /// <returns>Null if there is none, or it has expired, or it is another user's.</returns>
    public string? Find(HttpContext http, User user, string name)
    {
        try
        {
            return http.Request.Cookies[name] is { } cookie ? ProtectorFor(user, name).Unprotect(cookie) : null;
        }
        catch (CryptographicException)
        {
            return null;
        }
    }

    private static CookieOptions OptionsFor(HttpContext http) =>
        new() { HttpOnly = true, Secure = http.Request.IsHttps, SameSite = SameSiteMode.Strict, Path = Path };

    // The stamp is the user's own, and changes when the second factor is turned on or off.
    private ITimeLimitedDataProtector ProtectorFor(User user, string name) =>
        protection.CreateProtector(name, user.SecurityStamp!).ToTimeLimitedDataProtector();
}
