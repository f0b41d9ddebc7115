using Microsoft.AspNetCore.Identity;

namespace Foodi.Data.Access;

/// <summary>Turns a user's own second factor on and off. Each step takes their password and a code.</summary>
internal sealed class TwoFactor(UserManager<User> users, IUserStore<User> store, FoodiDb db, TimeProvider clock)
{
    public const string KeyLetters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
    public const int KeyLength = 32;

    private const int RecoveryCodes = 10;
    private const string Provider = "Foodi";
    private const string UsedCodes = "UsedCodes";

    /// <summary>Identity takes a code for about two and a half minutes, which is five of them.</summary>
    private const int CodesRemembered = 5;

    private static readonly Invalid WrongPassword = ChangeOwnPassword.NotOwnPassword("password");
    private static readonly Invalid WrongCode =
        new("code", "This code is wrong, or has been used. Check that your phone's clock is right.");

    public static string Plain(string? typed) =>
        string.Concat((typed ?? "").Where(sign => !char.IsWhiteSpace(sign))).ToUpperInvariant();

    /// <param name="key">Nothing is stored until a code shows that the app has it.</param>
    /// <returns>The recovery codes.</returns>
    public async Task<Result<List<string>>> TurnOn(User user, string key, string password, string code)
    {
        if (user.TwoFactorEnabled || key.Length != KeyLength || !key.All(KeyLetters.Contains))
        {
            return new Invalid("code", "Open this page again, and start afresh.");
        }

        if (!await users.HasPassword(user, password))
        {
            return WrongPassword;
        }

        db.Author = new Stamp(user.Name, clock.GetUtcNow());
        await using var transaction = await db.Database.BeginTransactionAsync();
        await ((IUserAuthenticatorKeyStore<User>)store).SetAuthenticatorKeyAsync(user, key, CancellationToken.None);
        if (!await UseAppCode(user, Plain(code)))
        {
            db.ChangeTracker.Clear();
            return WrongCode;
        }

        var codes = await users.GenerateNewTwoFactorRecoveryCodesAsync(user, RecoveryCodes);
        if (codes is null || !(await users.SetTwoFactorEnabledAsync(user, enabled: true)).Succeeded)
        {
            return Conflict.EditedMeanwhile(user.Name);
        }

        await transaction.CommitAsync();
        return codes.ToList();
    }

    /// <returns>The new codes, which take the place of all earlier ones.</returns>
    public async Task<Result<List<string>>> RenewCodes(User user, string password, string code) =>
        await Objection(user, password, code) is { } refusal ? refusal
        : await users.GenerateNewTwoFactorRecoveryCodesAsync(user, RecoveryCodes) is { } codes ? codes.ToList()
        : Conflict.EditedMeanwhile(user.Name);

    public async Task<Refusal?> TurnOff(User user, string password, string code)
    {
        db.Author = new Stamp(user.Name, clock.GetUtcNow());
        return await Objection(user, password, code)
            ?? (await users.Save(user, () => users.SetTwoFactorEnabledAsync(user, enabled: false))).Refusal;
    }

    /// <summary>
    /// Takes a code of the app, or a recovery code. Each works once, and five wrong ones lock for five minutes.
    /// </summary>
    public async Task<bool> UseCode(User user, string typed)
    {
        if (await users.IsLockedOutAsync(user))
        {
            return false;
        }

        var code = Plain(typed);
        var isRight = code.Length > 6 ? await UseRecoveryCode(user, code) : await UseAppCode(user, code);
        await (isRight ? users.ResetAccessFailedCountAsync(user) : users.AccessFailedAsync(user));
        return isRight;
    }

    private async Task<Refusal?> Objection(User user, string password, string code) =>
        !await users.HasPassword(user, password) ? WrongPassword
        : !user.TwoFactorEnabled || !await UseCode(user, code) ? WrongCode
        : null;

    private async Task<bool> UseRecoveryCode(User user, string code) =>
        (await users.RedeemTwoFactorRecoveryCodeAsync(user, code.Contains('-') ? code : code.Insert(5, "-"))).Succeeded;

    private async Task<bool> UseAppCode(User user, string code)
    {
        var used = (await users.GetAuthenticationTokenAsync(user, Provider, UsedCodes) ?? "").Split(' ');
        var remembered = string.Join(' ', used.Append(code).TakeLast(CodesRemembered));
        return code.Length == 6
            && code.All(char.IsAsciiDigit)
            && !used.Contains(code)
            && await users.VerifyTwoFactorTokenAsync(user, TokenOptions.DefaultAuthenticatorProvider, code)
            && (await users.SetAuthenticationTokenAsync(user, Provider, UsedCodes, remembered)).Succeeded;
    }
}
