using System.Globalization;
using System.Text.RegularExpressions;

namespace Foodi.Benchmarks;

/// <summary>The least an order can cost here: its rows in one durable statement, from pgbench with one client.</summary>
/// <param name="folder">Has a schema.sql and an order.sql to use in place of the ones below.</param>
internal sealed class Baseline(PostgresCluster postgres, string? folder)
{
    private const string Schema =
        """
        CREATE TABLE shelf AS SELECT n AS item, 1000000000000000 AS on_hand FROM generate_series(1, 3) AS n;
        ALTER TABLE shelf ADD PRIMARY KEY (item);
        CREATE TABLE sale (sale bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, request uuid UNIQUE, at timestamptz);
        CREATE TABLE sold (row bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, sale bigint, portions int);
        CREATE TABLE ledger (row bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, sale bigint,
            item int, amount bigint, after bigint);
        CREATE INDEX ON sold (sale);
        CREATE INDEX ON ledger (sale);
        CREATE INDEX ON ledger (item, row);
        """;

    private const string Order =
        """
        WITH taken AS (UPDATE shelf SET on_hand = on_hand - 150 RETURNING *),
            placed AS (INSERT INTO sale (request, at) SELECT gen_random_uuid(), now() RETURNING sale),
            moved AS (INSERT INTO ledger (sale, item, amount, after)
                SELECT sale, item, -150, on_hand FROM placed CROSS JOIN taken)
        INSERT INTO sold (sale, portions) SELECT sale, 1 FROM placed;
        """;

    public async Task<double> OrdersPerSecond()
    {
        await using var database = new TestDatabase(Db.PostgreSql, postgres.ConnectionString());
        var name = new Npgsql.NpgsqlConnectionStringBuilder(database.ConnectionString).Database!;
        string[] server = ["-h", "127.0.0.1", "-p", $"{postgres.Port}", "-U", "foodi"];
        await Tool("createdb", [.. server, name]);
        await database.Sql(await Script("schema.sql", Schema));

        var order = Path.Combine(database.Folder, "order.sql");
        await File.WriteAllTextAsync(order, await Script("order.sql", Order));
        var report = await Tool("pgbench", [.. server, "-n", "-M", "prepared", "-c", "1", "-T", "10", "-f", order, name]);
        return double.Parse(Regex.Match(report, @"tps = ([\d.]+)").Groups[1].Value, CultureInfo.InvariantCulture);
    }

    private static Task<string> Tool(string name, string[] arguments) =>
        Machine.Must(Path.Combine(PostgresCluster.Binaries!, name), arguments);

    private async Task<string> Script(string file, string own) =>
        folder is null ? own : await File.ReadAllTextAsync(Path.Combine(folder, file));
}
