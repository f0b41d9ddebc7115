using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Foodi.Data.Storage.Sqlite;

/// <summary>One statement a table, prepared once and run for each row. SQLite has no round trip to save.</summary>
internal sealed class SqliteAppends : BulkAppends
{
    protected override Task<List<long>> InsertForIds(FoodiDb db, Rows rows) => Task.FromResult(Run(db, rows));

    protected override Task Insert(FoodiDb db, IEnumerable<Rows> tables)
    {
        tables.ToList().ForEach(rows => Run(db, rows));
        return Task.CompletedTask;
    }

    private static List<long> Run(FoodiDb db, Rows rows)
    {
        var sqlite = (SqliteConnection)db.Database.GetDbConnection();
        using var command = sqlite.CreateCommand();
        var slots = rows.Columns.Select((_, i) => command.Parameters.AddWithValue($"@{i}", null)).ToList();
        command.CommandText = $"{rows.InsertInto} VALUES ({string.Join(", ", slots.Select(slot => slot.ParameterName))})";

        List<long> ids = [];
        for (var row = 0; row < rows.Count; row++)
        {
            for (var i = 0; i < slots.Count; i++)
            {
                slots[i].Value = rows.Columns[i].Values[row] ?? DBNull.Value;
            }

            command.ExecuteNonQuery();
            ids.Add(raw.sqlite3_last_insert_rowid(sqlite.Handle));
        }

        return ids;
    }
}
