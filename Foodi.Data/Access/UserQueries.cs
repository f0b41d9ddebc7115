using Foodi.Domain.Merchants;

namespace Foodi.Data.Access;

internal sealed class UserQueries(Database database) : IQuery
{
    public Task<Page<Account>> List(Caller caller, PageRequest page) => database.Read(async db =>
    {
        var merchantId = caller.MerchantFor(Permissions.Manage);
        var users = await db.Users.Where(user => user.MerchantId == merchantId).ToListAsync();
        return users
            .Where(user => page.Matches(user.Name, user.Email))
            .OrderBy(user => user.Disabled)
            .ThenBy(user => user.Name)
            .Select(user => user.AsAccount())
            .ToPage(page);
    });

    /// <summary>Whether a session that began under this security stamp may go on.</summary>
    public Task<bool> IsStillSignedIn(int userId, string? stamp) => database.Read(db => db.Users.AnyAsync(user =>
        user.Id == userId
        && user.SecurityStamp == stamp
        && !user.Disabled
        && !db.Set<Merchant>().Any(merchant => merchant.Id == user.MerchantId && !merchant.IsActive)));
}
