namespace Foodi.Data.Storage;

/// <summary>Hands out a context for one operation, of whichever database is configured.</summary>
internal sealed class Database(Func<FoodiDb> open)
{
    public FoodiDb Open() => open();

    public async Task<T> Read<T>(Func<FoodiDb, Task<T>> query)
    {
        await using var db = open();
        db.ChangeTracker.QueryTrackingBehavior = QueryTrackingBehavior.NoTracking;
        return await query(db);
    }
}

/// <summary>A class of reads, scoped to its caller. It holds no state, and is registered by this mark.</summary>
internal interface IQuery;
