using System.Data.Common;
using Foodi.Data.Storage.Bulk;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Foodi.Data.Storage.PostgreSql;

internal sealed class PostgreSqlEngine(string connectionString) : ServerEngine
{
    /// <summary>Sets Foodi's advisory locks apart from another program's.</summary>
    private const int LockSpace = 0x466F6F64;

    /// <summary>The driver's own 100 is all that a server allows by default. This leaves room for four nodes.</summary>
    private const int PoolSize = 12;

    // A pool each, so that no number of reports can keep a write waiting for a connection.
    private readonly string forReads = Tune(connectionString, "reads");
    private readonly string forWrites = Tune(connectionString, "writes");

    public override BulkInserter Inserter { get; } = new PostgreSqlInserter();

    public override void AddDatabase(IServiceCollection services)
    {
        AddDatabase<PostgreSqlDb>(services, options => options.UseNpgsql(forReads));
        services.AddSingleton(provider => new PooledDbContextFactory<PostgreSqlDb>(
            new DbContextOptionsBuilder<PostgreSqlDb>(provider.GetRequiredService<DbContextOptions<PostgreSqlDb>>())
                .UseNpgsql(forWrites)
                .Options));
        services.AddScoped<FoodiDb>(provider =>
            provider.GetRequiredService<PooledDbContextFactory<PostgreSqlDb>>().CreateDbContext());
    }

    public override (string Take, string Release) SchemaLock =>
        ($"SELECT pg_advisory_lock({LockSpace}, {Schema})", "SELECT pg_advisory_unlock_all()");

    // Scanning a small table whole would read other merchants' rows, and any two serializable writers would collide.
    // For reads by key one plan serves all values, and planning anew would take longer than the read.
    public override (string Take, string Release) MerchantLock(LockRequest request) => (
        $"""
        SELECT pg_advisory_lock{(request.Alone ? "" : "_shared")}({LockSpace}, {EveryMerchant}),
            pg_advisory_lock({LockSpace}, {request.MerchantId}),
            set_config('enable_seqscan', 'off', false),
            set_config('plan_cache_mode', '{(request.ReadsByKey ? "force_generic_plan" : "auto")}', false)
        """,
        """
        SELECT pg_advisory_unlock_all(),
            set_config('enable_seqscan', NULL, false),
            set_config('plan_cache_mode', NULL, false)
        """);

    // Any other encoding counts a name's length in bytes, or cannot hold it.
    public override async Task<string?> Inspect(FoodiDb db) =>
        (await db.Database.SqlQuery<string>(
            $"SELECT current_setting('server_encoding')").ToListAsync())[0] is not "UTF8" and var found
            ? $"The database's encoding is {found}, and Foodi needs UTF8. Make one with: createdb --encoding=UTF8 "
                + "--template=template0 NAME. Move any data into it with pg_dump and pg_restore."
            : null;

    // Until autovacuum runs, plans that were made for a small table would scan the large one once for each row.
    public override Task RefreshStatistics(FoodiDb db, IEnumerable<string> tables) =>
        db.Database.ExecuteSqlRawAsync(string.Concat(tables.Select(table => $"ANALYZE (SKIP_LOCKED) \"{table}\";")));

    protected override void ClearPool(DbConnection connection) => NpgsqlConnection.ClearPool((NpgsqlConnection)connection);

    protected override TransientFailure? DiagnoseOne(Exception exception) => exception switch
    {
        PostgresException { SqlState: PostgresErrorCodes.SerializationFailure } => TransientFailure.Collision,
        PostgresException { SqlState: PostgresErrorCodes.DeadlockDetected } => TransientFailure.Collision,
        PostgresException { SqlState: PostgresErrorCodes.DiskFull } => TransientFailure.Full,
        PostgresException { SqlState: PostgresErrorCodes.LockNotAvailable } => TransientFailure.Busy,
        PostgresException { SqlState: PostgresErrorCodes.DataCorrupted or PostgresErrorCodes.IndexCorrupted } =>
            TransientFailure.Damaged,

        // The server has refused or ended the session, whatever its reason.
        PostgresException { InvariantSeverity: "FATAL" or "PANIC" } => TransientFailure.Outage,
        PostgresException { SqlState: PostgresErrorCodes.ReadOnlySqlTransaction } => TransientFailure.Outage,

        // The classes for a lost connection, exhausted resources, a shutdown and a failing disk.
        PostgresException refused => refused.SqlState[..2] is "08" or "53" or "57" or "58" ? TransientFailure.Outage : null,
        NpgsqlException => TransientFailure.Outage,
        _ => null,
    };

    private static string Tune(string connectionString, string purpose)
    {
        var settings = new NpgsqlConnectionStringBuilder(connectionString);
        settings.ApplicationName = $"{settings.ApplicationName ?? "Foodi"} {purpose}";
        if (!settings.ShouldSerialize("Max Auto Prepare"))
        {
            settings.MaxAutoPrepare = 200;
            settings.AutoPrepareMinUsages = 2;
        }

        if (!settings.ShouldSerialize("Maximum Pool Size"))
        {
            settings.MaxPoolSize = Math.Max(PoolSize, settings.MinPoolSize);
        }

        // Whatever Foodi sets on a session it takes back itself, so the pool's reset would be a wasted statement.
        settings.NoResetOnClose = true;
        return settings.ConnectionString;
    }
}
