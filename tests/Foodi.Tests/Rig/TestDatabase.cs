using System.Data.Common;
using Microsoft.Data.SqlClient;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace Foodi.Tests.Rig;

/// <summary>An empty database and data directory of one test's own.</summary>
internal sealed class TestDatabase : IAsyncDisposable
{
    private readonly string name = $"foodi_test_{Guid.NewGuid():N}";
    private readonly string? server;

    public TestDatabase(Db db, string? server = null)
    {
        (Db, this.server) = (db, server);
        ConnectionString = db switch
        {
            Db.PostgreSql => new NpgsqlConnectionStringBuilder(server) { Database = name }.ConnectionString,
            Db.SqlServer => new SqlConnectionStringBuilder(server) { InitialCatalog = name }.ConnectionString,
            _ => new SqliteConnectionStringBuilder { DataSource = Path.Combine(Folder, "foodi.db") }.ConnectionString,
        };
    }

    public Db Db { get; }

    public string Folder { get; } = Directory.CreateTempSubdirectory("foodi-test-").FullName;

    /// <summary>The tests keep every core busy, which would starve a reader that gives way.</summary>
    public static string EagerReader => "--Foodi:Reader:NormalPriority=true";

    public string ConnectionString { get; }

    public IReadOnlyList<string> Settings =>
    [
        $"--Foodi:DataDirectory={Folder}",
        "--Foodi:Backups:Keep=0",
        EagerReader,
        $"--Foodi:Database:Provider={Db}",
        $"--ConnectionStrings:Foodi={(Db == Db.Sqlite ? "" : ConnectionString)}",
    ];

    public static async Task<TestDatabase> Create(Db db) => new(db, db switch
    {
        Db.PostgreSql => await SharedParts.PostgreSqlServer(),
        Db.SqlServer => await SharedParts.SqlServerServer(),
        _ => null,
    });

    /// <summary>For a test that fills the database before Foodi starts, which would otherwise create it.</summary>
    public Task CreateOnServer() => Run(server!, $"CREATE DATABASE {name}");

    /// <param name="sql">Given the database's name.</param>
    public Task SqlOnServer(Func<string, string> sql) => Run(server!, sql(name));

    /// <param name="template">Nothing may have it open.</param>
    public async Task CopyFrom(TestDatabase template)
    {
        if (Db == Db.PostgreSql)
        {
            await Run(server!, $"CREATE DATABASE {name} TEMPLATE {template.name}");
            return;
        }

        foreach (var file in Directory.GetFiles(template.Folder, "foodi.db*"))
        {
            File.Copy(file, Path.Combine(Folder, Path.GetFileName(file)));
        }
    }

    /// <summary>Goes behind Foodi's back. Quote names, which every database then reads alike.</summary>
    public Task<object?> Sql(string sql) => Run(ConnectionString, sql);

    public async ValueTask DisposeAsync()
    {
        if (Db == Db.Sqlite)
        {
            using var connection = new SqliteConnection(ConnectionString);
            SqliteConnection.ClearPool(connection);
        }
        else
        {
            await Run(server!, Db == Db.PostgreSql
                ? $"DROP DATABASE IF EXISTS {name} WITH (FORCE)"
                : $"IF DB_ID('{name}') IS NOT NULL BEGIN ALTER DATABASE {name} SET SINGLE_USER WITH ROLLBACK IMMEDIATE; "
                    + $"DROP DATABASE {name}; END");
        }

        Directory.Delete(Folder, recursive: true);
    }

    private async Task<object?> Run(string connectionString, string sql)
    {
        var unpooled = connectionString + ";Pooling=false";
        await using DbConnection connection = Db switch
        {
            Db.PostgreSql => new NpgsqlConnection(unpooled),
            Db.SqlServer => new SqlConnection(unpooled),
            _ => new SqliteConnection(unpooled),
        };
        await connection.OpenAsync();
        await using var command = connection.CreateCommand();
        command.CommandText = sql;
        return await command.ExecuteScalarAsync();
    }
}
