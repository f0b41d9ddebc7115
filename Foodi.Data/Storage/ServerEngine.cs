using System.Data.Common;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace Foodi.Data.Storage;

/// <summary>A database server, whose locks belong to a session and so hold between nodes.</summary>
internal abstract class ServerEngine : DatabaseEngine
{
    /// <summary>The lock that every writer shares, and that one takes for itself to write alone.</summary>
    protected const int EveryMerchant = 0;

    protected const int Schema = -1;

    private const int WaitsForAnotherNode = 14;

    public override Task<IAsyncDisposable> LockMerchant(FoodiDb db, LockRequest request) =>
        Hold(db, MerchantLock(request));

    public override async Task<IAsyncDisposable> LockSchema(FoodiDb db)
    {
        var creator = db.GetService<IRelationalDatabaseCreator>();
        try
        {
            if (!await creator.ExistsAsync())
            {
                await creator.CreateAsync();
            }
        }
        catch (DbException refused) when (Diagnose(refused) is null)
        {
            // Another node may be creating it in the same moment.
            for (var waits = 0; !await creator.ExistsAsync(); waits++)
            {
                if (waits == WaitsForAnotherNode)
                {
                    throw;
                }

                await Task.Delay(500);
            }
        }

        await db.Database.OpenConnectionAsync();
        db.Database.SetCommandTimeout(TimeSpan.FromHours(1));
        return await Hold(db, SchemaLock);
    }

    public abstract (string Take, string Release) SchemaLock { get; }

    public abstract (string Take, string Release) MerchantLock(LockRequest request);

    protected abstract void ClearPool(DbConnection connection);

    private async Task<IAsyncDisposable> Hold(FoodiDb db, (string Take, string Release) sql)
    {
        // A session's lock outlives its return to the pool, so a session in doubt must never get back there.
        var connection = db.Database.GetDbConnection();
        try
        {
            await db.Database.ExecuteSqlRawAsync(sql.Take);
        }
        catch
        {
            ClearPool(connection);
            throw;
        }

        return new Release(async () =>
        {
            try
            {
                await db.Database.ExecuteSqlRawAsync(sql.Release);
            }
            catch (Exception lost) when (lost is DbException or InvalidOperationException)
            {
                ClearPool(connection);
            }
        });
    }
}
