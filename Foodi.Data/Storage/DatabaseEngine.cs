using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;

namespace Foodi.Data.Storage;

internal enum TransientFailure
{
    /// <summary>A serialization failure or deadlock. Nothing was written, and another try should succeed.</summary>
    Collision,

    /// <summary>The database is unreachable, or too slow to answer.</summary>
    Outage,

    /// <summary>The database has no room.</summary>
    Full,
}

/// <summary>What a writer asks of the lock on a merchant's books.</summary>
/// <param name="Alone">Keeps every other merchant's writer out too, so that nothing is left to collide with.</param>
/// <param name="ForOrders">It will only place orders.</param>
internal sealed record LockRequest(int MerchantId, bool Alone = false, bool ForOrders = false);

/// <summary>All that differs between SQLite, PostgreSQL and SQL Server.</summary>
internal abstract class DatabaseEngine
{
    /// <summary>How many merchants' transactions one node runs at the same time.</summary>
    public virtual int Writers => 8;

    public virtual Appends Appends { get; } = new();

    public abstract void AddDatabase(IServiceCollection services);

    /// <summary>Keeps other nodes off a merchant's books. Taken on the open connection, before the transaction.</summary>
    public abstract Task<IAsyncDisposable> LockMerchant(FoodiDb db, LockRequest request);

    /// <summary>Creates the database if it is missing, and keeps other processes from migrating or seeding it.</summary>
    public abstract Task<IAsyncDisposable> LockSchema(FoodiDb db);

    /// <summary>Says that this process is using the database, until it is disposed.</summary>
    public virtual IDisposable? Occupy() => null;

    /// <summary>Comes after the database has been found fit to use, and before anything is written to it.</summary>
    public virtual Task Ready(FoodiDb db, bool willMigrate, DateTimeOffset now) => Task.CompletedTask;

    /// <summary>Tells a query planner that would not notice by itself that many orders have just been added.</summary>
    public virtual Task RecountOrders(FoodiDb db) => Task.CompletedTask;

    /// <summary>What kind of passing trouble an exception is; none if it is a fault of ours.</summary>
    public TransientFailure? Diagnose(Exception? exception) =>
        exception is null ? null : DiagnoseOne(exception) ?? Diagnose(exception.InnerException);

    protected abstract TransientFailure? DiagnoseOne(Exception exception);

    protected static void AddDatabase<TDb>(IServiceCollection services, Action<DbContextOptionsBuilder> use)
        where TDb : FoodiDb
    {
        // Whoever runs a command decides whether its failure is news, and logs it once.
        services.AddPooledDbContextFactory<TDb>(options => use(options.ConfigureWarnings(warnings => warnings.Ignore(
            RelationalEventId.MultipleCollectionIncludeWarning,
            RelationalEventId.CommandError,
            RelationalEventId.ConnectionError,
            RelationalEventId.TransactionError,
            CoreEventId.SaveChangesFailed,
            CoreEventId.QueryIterationFailed))));
        services.AddSingleton(provider =>
            new Database(provider.GetRequiredService<IDbContextFactory<TDb>>().CreateDbContext));
    }

    protected sealed class Release(Func<ValueTask> release) : IAsyncDisposable
    {
        public ValueTask DisposeAsync() => release();
    }
}
