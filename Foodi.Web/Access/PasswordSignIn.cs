using Foodi.Data.Access;
using Foodi.Data.Activity;

namespace Foodi.Web.Access;

/// <summary>
/// Signs in by password. Whether an address has an account shows in neither the answer nor the time taken.
/// </summary>
internal sealed partial class PasswordSignIn(
    Sessions signIns,
    TwoFactor twoFactor,
    ActivityTrail trail,
    GuessLimits guesses,
    KnownBrowsers browsers,
    IPins pins,
    ILogger<PasswordSignIn> log)
{
    public static readonly Conflict NeedsCode =
        new("needs_code", "The password was right, and a code is still to come.");

    public static readonly Forbidden WrongCode =
        new("That code is wrong or has been used. After five wrong ones, none works for five minutes.");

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
            await trail.NoteFailedSignIn(
                user?.AsAccount(),
                $"Someone at {source}",
                user?.Disabled == true ? "password, or disabled" : "password");
            return Wrong;
        }

        guesses.Uncount(limits);
        if (!await signIns.CanSignInAsync(user))
        {
            return new Forbidden("This restaurant has been deactivated. Ask the admin.");
        }

        if (!await signIns.Begin(user))
        {
            return NeedsCode;
        }

        await pins.ForgetMisses(user.Id);
        return null;
    }

    /// <summary>The second step, for a browser that has given the right password in the last five minutes.</summary>
    /// <returns>Null once the user is signed in.</returns>
    public async Task<Refusal?> Confirm(HttpContext http, string code)
    {
        if (await signIns.GetTwoFactorAuthenticationUserAsync() is not { TwoFactorEnabled: true } user
            || !await signIns.CanSignInAsync(user))
        {
            return new Forbidden("That took too long. Sign in again.");
        }

        // Identity's own count misses guesses that arrive together.
        var source = GuessLimits.SourceOf(http.Connection.RemoteIpAddress);
        GuessLimit[] limits = [new($"code {user.SecurityStamp}", 5)];
        if (!guesses.TryCount(limits))
        {
            LogThrottled(source, user.Id);
            return WrongCode;
        }

        if (!await twoFactor.UseCode(user, code))
        {
            LogWrong(source, user.Id);
            await trail.NoteFailedSignIn(user.AsAccount(), $"Someone at {source}", "code");
            return WrongCode;
        }

        guesses.Uncount(limits);
        await pins.ForgetMisses(user.Id);
        await signIns.Complete(user);
        return null;
    }

    // The typed address stays out of the log, because people type their password there by mistake.
    [LoggerMessage(LogLevel.Warning, "A sign-in from {Source} failed. User: {UserId}")]
    private partial void LogWrong(string source, int? userId);

    [LoggerMessage(LogLevel.Warning, "A sign-in from {Source} was throttled. User: {UserId}")]
    private partial void LogThrottled(string source, int? userId);
}
