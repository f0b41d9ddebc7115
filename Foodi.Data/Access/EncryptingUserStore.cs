using System.Security.Cryptography;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;

namespace Foodi.Data.Access;

/// <summary>Identity would store an authenticator's key and the recovery codes as plain text.</summary>
internal sealed class EncryptingUserStore(FoodiDb db, ISecretCipher cipher) : UserOnlyStore<User, FoodiDb, int>(db)
{
    public override Task SetTokenAsync(
        User user,
        string loginProvider,
        string name,
        string? value,
        CancellationToken cancellationToken) =>
        base.SetTokenAsync(user, loginProvider, name, value is null ? null : cipher.Encrypt(value), cancellationToken);

    // With no key at all, Identity would let the user in on their password alone.
    public override async Task<string?> GetTokenAsync(
        User user,
        string loginProvider,
        string name,
        CancellationToken cancellationToken) =>
        await base.GetTokenAsync(user, loginProvider, name, cancellationToken) is { } stored
            ? cipher.Decrypt(stored) ?? RandomNumberGenerator.GetString(TwoFactor.KeyLetters, TwoFactor.KeyLength)
            : null;
}
