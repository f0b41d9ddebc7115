using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
using SQLitePCL;

namespace Foodi.Data.Storage.Sqlite;

/// <summary>One statement, prepared once and run for each row. SQLite has no round trip to save.</summary>
internal sealed class SqliteAppends(DatabaseDependencies dependencies, RelationalDatabaseDependencies relational)
    : BulkAppends(dependencies, relational)
{
    protected override Task<List<long>> Insert<TRow>(
        string insertInto,
        List<IProperty> columns,
        List<TRow> rows,
        Func<TRow, IProperty, object?> valueOf,
        string? idColumn)
    {
        var sqlite = (SqliteConnection)Connection.DbConnection;
        using var command = sqlite.CreateCommand();
        var values = columns.Select((_, i) => command.Parameters.AddWithValue($"@{i}", null)).ToList();
        command.CommandText = $"{insertInto} VALUES ({string.Join(", ", values.Select(value => value.ParameterName))})";

        return Task.FromResult(rows.ConvertAll(row =>
        {
            for (var i = 0; i < columns.Count; i++)
            {
                values[i].Value = valueOf(row, columns[i]) ?? DBNull.Value;
            }

            command.ExecuteNonQuery();
            return raw.sqlite3_last_insert_rowid(sqlite.Handle);
        }));
    }
}
