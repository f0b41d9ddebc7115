using Foodi.Data.Access;
using Foodi.Domain.Merchants;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;

namespace Foodi.Data.Merchants;

internal sealed class Installer(IServiceScopeFactory scopes, DatabaseEngine engine, TimeProvider clock) : IInstaller
{
    public async Task<Result<Account>> Install(Merchant first, NewAccount owner)
    {
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<FoodiDb>();
        var users = scope.ServiceProvider.GetRequiredService<UserManager<User>>();

        // Checked first, because a rolled-back insert would use up id 1, which the manual's commands rely on.
        if (UserAccounts.ObjectionToPassword(owner.Password) is { } weak)
        {
            return weak;
        }

        await using var held = await engine.LockSchema(db);
        await using var transaction = await db.Database.BeginTransactionAsync();
        if (await db.Set<Installation>().AnyAsync())
        {
            return SetUpFoodi.AlreadyDone;
        }

        db.AddRange(new Installation(IsDemo: false, clock.GetUtcNow()), first);
        await db.SaveChangesAsync();

        db.Author = new Stamp(owner.Name, clock.GetUtcNow());
        var added = await users.Add(first.Id, owner);
        if (!added.IsRefused)
        {
            await transaction.CommitAsync();
        }

        return added;
    }
}
