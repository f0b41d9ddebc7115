using Foodi.Data.Storage.Bulk;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Foodi.Data.Storage.Sqlite;

/// <summary>One statement a table, prepared once and run for each row. SQLite has no round trip to save.</summary>
internal sealed class SqliteInserter : BulkInserter
{
    protected override Task Insert(FoodiDb db, InsertPlan plan)
    {
        foreach (var statement in plan.Steps().SelectMany(step => step))
        {
            Run((SqliteConnection)db.Database.GetDbConnection(), statement);
        }

        return Task.CompletedTask;
    }

    private static void Run(SqliteConnection connection, InsertStatement statement)
    {
        // RETURNING fills a temporary table for each row, so it is used only for more than the id.
        var returns = Array.Exists(statement.Generated, column => !column.IsIdentity);
        var slots = Array.ConvertAll(statement.Written, column => new SqliteParameter($"@{column.Index}", null));
        using var command = connection.CreateCommand();
        command.Parameters.AddRange(slots);
        command.CommandText = $"{statement.InsertInto} VALUES ({string.Join(", ", slots.Select(slot => slot.ParameterName))})"
            + (returns ? statement.Returning : "");

        foreach (var row in statement.Rows)
        {
            for (var i = 0; i < slots.Length; i++)
            {
                var column = statement.Written[i];
                slots[i].Value = column.ToStored(row.Values[column.Index]) ?? DBNull.Value;
            }

            using var reader = command.ExecuteReader();
            if (reader.Read())
            {
                statement.ReadBack(row, reader);
            }
            else if (statement.Generated is [var id])
            {
                row.Set(id, id.AsId(raw.sqlite3_last_insert_rowid(connection.Handle)));
            }
        }
    }
}
