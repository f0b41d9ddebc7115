using Microsoft.AspNetCore.Identity;

namespace Foodi.Web.Access;

/// <summary>
/// Signs in by password. Whether an address has an account shows in neither the answer nor the time taken.
/// </summary>
internal sealed partial class PasswordSignIn(
    SignInManager<User> signIns,
    GuessLimits guesses,
    KnownBrowsers browsers,
    IPins pins,
    ILogger<PasswordSignIn> log)
{
    private static readonly Forbidden Wrong = new("That email and password do not open an account.");

    private static readonly Forbidden Throttled =
        new($"Too many wrong passwords. Try again in {GuessLimits.Window.Minutes} minutes.");

    /// <returns>Null once the user is signed in.</returns>
    public async Task<Refusal?> Run(HttpContext http, string? typedEmail, string password)
    {
        var (errors, users) = (new FieldErrors(), signIns.UserManager);
        var email = errors.Email("email", typedEmail);
        var user = errors.Any ? null : await users.FindByNameAsync(email);
        var source = GuessLimits.SourceOf(http.Connection.RemoteIpAddress);

        // A new password comes with a new stamp, and so starts its account's counts afresh.
        var account = user?.SecurityStamp ?? (errors.Any ? "" : users.NormalizeName(email));
        GuessLimit[] limits = user is not null && browsers.Find(http, user) is { } browser
            ? [new($"browser {browser} {account}", 5)]
            : [new($"source {source} {account}", 5), new($"source {source}", 25), new($"account {account}", 50)];
        if (!guesses.TryCount(limits))
        {
            LogThrottled(source, user?.Id);
            return Throttled;
        }

        if (user?.PasswordHash is null)
        {
            users.PasswordHasher.HashPassword(new User(), password);
        }

        if (user is null || !await users.CheckPasswordAsync(user, password) || user.Disabled)
        {
            LogWrong(source, user?.Id);
            return Wrong;
        }

        guesses.Uncount(limits);
        if (!await signIns.CanSignInAsync(user))
        {
            return new Forbidden("This restaurant has been deactivated. Ask the admin.");
        }

        await pins.ForgetMisses(user.Id);
        await signIns.SignInAsync(user, isPersistent: true);
        return null;
    }

    // The typed address stays out of the log, because people type their password there by mistake.
    [LoggerMessage(LogLevel.Warning, "A sign-in from {Source} failed. User: {UserId}")]
    private partial void LogWrong(string source, int? userId);

    [LoggerMessage(LogLevel.Warning, "A sign-in from {Source} was throttled. User: {UserId}")]
    private partial void LogThrottled(string source, int? userId);
}
