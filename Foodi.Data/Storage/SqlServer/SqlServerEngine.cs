using System.Data.Common;
using Microsoft.Data.SqlClient;
using Microsoft.Extensions.DependencyInjection;

namespace Foodi.Data.Storage.SqlServer;

internal sealed class SqlServerEngine(string connectionString) : ServerEngine
{
    private const int LockNotGranted = 51000;

    // SERIALIZABLE would otherwise stay on the pooled connection for its next user.
    private const string ResetIsolation = "SET TRANSACTION ISOLATION LEVEL READ COMMITTED;";

    private readonly string checkedString = new SqlConnectionStringBuilder(connectionString).ConnectionString;

    public override void AddDatabase(IServiceCollection services) =>
        AddDatabase<SqlServerDb>(services, options => options.UseSqlServer(checkedString));

    public override (string Take, string Release) SchemaLock =>
        ($"DECLARE @result int; {Take(Schema, "Exclusive")}", Free(Schema));

    public override (string Take, string Release) MerchantLock(LockRequest request) => (
        $"DECLARE @result int; {Take(EveryMerchant, request.Alone ? "Exclusive" : "Shared")} "
        + Take(request.MerchantId, "Exclusive"),
        $"{ResetIsolation} {Free(request.MerchantId)} {Free(EveryMerchant)}");

    protected override void ClearPool(DbConnection connection) => SqlConnection.ClearPool((SqlConnection)connection);

    protected override TransientFailure? DiagnoseOne(Exception exception) => exception switch
    {
        SqlException { Number: 1205 or 3960 or LockNotGranted } => TransientFailure.Collision,
        SqlException { Number: 1101 or 1105 or 9002 } => TransientFailure.Full,

        // A timeout, a database that is not open, or a server that is shutting down or failing over.
        SqlException { Number: -2 or 596 or 922 or 4060 or 6005 or 40197 or 40501 or 40613 } => TransientFailure.Outage,

        // From severity 20 the connection is gone, which includes every network error.
        SqlException { Class: >= 20 } => TransientFailure.Outage,
        _ => null,
    };

    // sp_getapplock reports failure by its return code, not by an error.
    private static string Take(int key, string mode) =>
        $"""
        EXEC @result = sp_getapplock @Resource = 'foodi:{key}', @LockMode = '{mode}', @LockOwner = 'Session';
        IF @result < 0 THROW {LockNotGranted}, 'The lock was not granted.', 1;
        """;

    private static string Free(int key) => $"EXEC sp_releaseapplock @Resource = 'foodi:{key}', @LockOwner = 'Session';";
}
