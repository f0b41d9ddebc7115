using System.Globalization;

namespace Foodi.Domain.Recovery;

/// <summary>
/// Makes and reads the token of a link that resets a password. It names the account's version, which any change of the
/// account ends, so it works once and nothing has to be stored.
/// </summary>
internal sealed class ResetLinks(ISecretCipher cipher, IUserDirectory users, TimeProvider clock) : IUseCase
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromHours(1);

    private const string Purpose = "password-reset";

    public string TokenFor(Account account) => cipher.Encrypt(
        FormattableString.Invariant($"{account.Id} {account.Version} {clock.GetUtcNow().ToUnixTimeSeconds()}"),
        Purpose);

    /// <returns>Null if the link is wrong, used or expired.</returns>
    public async Task<Account?> OwnerOf(string token) =>
        cipher.Decrypt(token, Purpose)?.Split(' ') is [var id, var version, var made]
        && (clock.GetUtcNow() - DateTimeOffset.FromUnixTimeSeconds(long.Parse(made, CultureInfo.InvariantCulture)))
            .Duration() < Lifetime
        && await users.Find(int.Parse(id, CultureInfo.InvariantCulture)) is { Disabled: false } account
        && account.Version == version
            ? account
            : null;
}
