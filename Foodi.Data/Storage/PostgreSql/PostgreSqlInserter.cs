using Foodi.Data.Storage.Bulk;
using Npgsql;

namespace Foodi.Data.Storage.PostgreSql;

/// <summary>Each column goes as one array, so a statement is the same for any number of rows and stays prepared.</summary>
internal sealed class PostgreSqlInserter : BulkInserter
{
    protected override async Task Insert(FoodiDb db, InsertPlan plan)
    {
        foreach (var step in plan.Steps())
        {
            await using var batch = ((NpgsqlConnection)db.Database.GetDbConnection()).CreateBatch();
            step.ForEach(statement => batch.BatchCommands.Add(CommandFor(statement)));

            // The reader skips statements that return nothing. Each row is returned as it is inserted, so in order.
            await using var reader = await batch.ExecuteReaderAsync();
            foreach (var statement in step.Where(statement => statement.Generated.Length > 0))
            {
                foreach (var row in statement.Rows)
                {
                    await reader.ReadAsync();
                    statement.ReadBack(row, reader);
                }

                await reader.NextResultAsync();
            }
        }
    }

    // In the select list the arrays are read in step. In FROM, each would first be copied into a table of its own.
    private static NpgsqlBatchCommand CommandFor(InsertStatement statement)
    {
        var arrays = string.Join(", ", statement.Written.Select((_, i) => $"unnest(${i + 1})"));
        var command = new NpgsqlBatchCommand($"{statement.InsertInto} SELECT {arrays}{statement.Returning}");
        foreach (var column in statement.Written)
        {
            command.Parameters.Add(new NpgsqlParameter { Value = ArrayOf(column, statement.Rows) });
        }

        return command;
    }

    private static Array ArrayOf(ColumnMapping column, List<NewRow> rows)
    {
        object?[] stored = [.. rows.Select(row => column.ToStored(row.Values[column.Index]))];
        var type = column.StoredType.IsValueType && Array.IndexOf(stored, null) >= 0
            ? typeof(Nullable<>).MakeGenericType(column.StoredType)
            : column.StoredType;
        var typed = Array.CreateInstance(type, stored.Length);
        stored.CopyTo(typed, 0);
        return typed;
    }
}
