namespace Foodi.Domain.Access;

/// <param name="MerchantId">Null for a driver.</param>
/// <param name="Version">Changes whenever the account does.</param>
public sealed record Account(int Id, int? MerchantId, string Name, string Email, Role Role, bool Disabled, string Version);

internal sealed record NewAccount(string Name, string Email, Role Role, string Password, int? DriverId = null);

/// <summary>The people who can sign in. Passwords and their rules are the directory's own business.</summary>
internal interface IUserDirectory
{
    Task<Account?> Find(int id);

    Task<Account?> FindByEmail(string email);

    Task<Account?> FindOfDriver(int driverId);

    Task<Result<Account>> Add(int? merchantId, NewAccount account);

    /// <summary>Saves all or nothing. A new role, state or password ends the user's sessions.</summary>
    Task<Result<Account>> Update(Account account, string? newPassword);

    /// <summary>For someone who is signed in. After five wrong guesses it says no for five minutes.</summary>
    Task<bool> HasPassword(int id, string password);
}
