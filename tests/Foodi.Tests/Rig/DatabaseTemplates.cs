using System.Collections.Concurrent;

namespace Foodi.Tests.Rig;

/// <summary>
/// Databases that are migrated, or seeded with the demo, once in a run. Copying one is far quicker than making it.
/// </summary>
internal static class DatabaseTemplates
{
    private static readonly ConcurrentDictionary<(Db Db, bool IsDemo), Lazy<Task<TestDatabase>>> Made = [];

    public static async Task<TestDatabase> Copy(Db db, bool isDemo)
    {
        var copy = await TestDatabase.Create(db);
        if (db != Db.SqlServer)
        {
            await copy.CopyFrom(await Made.GetOrAdd((db, isDemo), _ => new(() => Make(db, isDemo))).Value);
        }

        return copy;
    }

    private static async Task<TestDatabase> Make(Db db, bool isDemo)
    {
        var kitchen = await Kitchen.Empty(await TestDatabase.Create(db), new MailServer(), $"--Foodi:Demo={isDemo}");
        await kitchen.Stop();
        return SharedParts.Keep(kitchen).Database;
    }
}
