using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;

namespace Foodi.Data.Access;

internal sealed class UserDirectory(IServiceScopeFactory scopes, TimeProvider clock) : IUserDirectory
{
    public Task<Account?> Find(int id) =>
        With(async users => (await users.Users.SingleOrDefaultAsync(user => user.Id == id))?.AsAccount());

    public Task<Account?> FindByEmail(string email) =>
        With(async users => (await users.FindByNameAsync(email))?.AsAccount());

    public Task<Account?> FindOfDriver(int driverId) =>
        With(async users => (await users.Users.SingleOrDefaultAsync(user => user.DriverId == driverId))?.AsAccount());

    public Task<int> MerchantOfAdmin() =>
        With(users => users.Users.Where(user => user.Role == Role.Admin).MinAsync(user => user.MerchantId!.Value));

    public Task<Result<Account>> Add(int? merchantId, NewAccount account, string by) =>
        With(users => users.Add(merchantId, account), by);

    public Task<Result<Account>> Update(Account account, string? newPassword, string by) =>
        With<Result<Account>>(async users =>
        {
            if (newPassword is not null && UserAccounts.ObjectionToPassword(newPassword) is { } weak)
            {
                return weak;
            }

            var user = await users.Users.SingleAsync(user => user.Id == account.Id);
            if (user.ConcurrencyStamp != account.Version)
            {
                return Conflict.EditedMeanwhile(user.Name);
            }

            var endsSessions = newPassword is not null || user.Role != account.Role || user.Disabled != account.Disabled;
            (user.Name, user.Email, user.UserName) = (account.Name, account.Email, account.Email);
            (user.Role, user.Disabled) = (account.Role, account.Disabled);
            user.TwoFactorEnabled &= account.HasTwoFactor;
            if (newPassword is not null)
            {
                user.PasswordHash = users.PasswordHasher.HashPassword(user, newPassword);
                (user.LockoutEnd, user.AccessFailedCount) = (null, 0);
            }

            return await users.Save(user, () => endsSessions ? users.UpdateSecurityStampAsync(user) : users.UpdateAsync(user));
        }, by);

    public Task<bool> HasPassword(int id, string password) =>
        With(async users => await users.HasPassword(await users.Users.SingleAsync(user => user.Id == id), password));

    // A user manager holds a context, so each operation gets its own and no circuit keeps one.
    private async Task<T> With<T>(Func<UserManager<User>, Task<T>> work, string? by = null)
    {
        await using var scope = scopes.CreateAsyncScope();
        scope.ServiceProvider.GetRequiredService<FoodiDb>().Author = by is null
            ? null
            : new Stamp(by, clock.GetUtcNow());
        return await work(scope.ServiceProvider.GetRequiredService<UserManager<User>>());
    }
}
