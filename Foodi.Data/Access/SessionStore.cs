using Foodi.Domain.Merchants;
using Microsoft.AspNetCore.Identity;

namespace Foodi.Data.Access;

/// <summary>Says which sessions may go on. Those that were signed out are kept among Identity's user tokens.</summary>
internal sealed class SessionStore(Database database) : IQuery
{
    private const string Ended = "EndedSession";

    /// <summary>Stands for all of a user's sessions from version 0.1.0, which have no ids and so end together.</summary>
    private const string WithoutId = "0.1.0";

    public Task<bool> MaySignIn(int userId) => database.Read(db => Allowed(db, userId).AnyAsync());

    /// <param name="stamp">The security stamp under which the session began.</param>
    public Task<bool> IsStillSignedIn(int userId, string? stamp, string? session) => database.Read(db =>
    {
        var ended = EndOf(db, userId, session ?? WithoutId);
        return Allowed(db, userId).AnyAsync(user => user.SecurityStamp == stamp && !ended.Any());
    });

    public async Task End(int userId, string? session)
    {
        await using var db = database.Open();
        db.Add(new IdentityUserToken<int> { UserId = userId, LoginProvider = Ended, Name = session ?? WithoutId });
        try
        {
            await db.SaveChangesAsync();
        }
        catch (DbUpdateException)
        {
            // Another tab may have signed out in the same moment.
            if (!await EndOf(db, userId, session ?? WithoutId).AnyAsync())
            {
                throw;
            }
        }
    }

    private static IQueryable<User> Allowed(FoodiDb db, int userId) => db.Users.Where(user =>
        user.Id == userId
        && !user.Disabled
        && !db.Set<Merchant>().Any(merchant => merchant.Id == user.MerchantId && !merchant.IsActive));

    private static IQueryable<IdentityUserToken<int>> EndOf(FoodiDb db, int userId, string session) =>
        db.UserTokens.Where(token => token.UserId == userId && token.LoginProvider == Ended && token.Name == session);
}
