using Npgsql;

namespace Foodi.Data.Storage.PostgreSql;

/// <summary>
/// Each column goes as one array, so a statement is the same for any number of rows and stays prepared.
/// </summary>
internal sealed class PostgreSqlAppends : BulkAppends
{
    protected override async Task<List<long>> InsertForIds(FoodiDb db, Rows rows)
    {
        await using var batch = Batch(db, [Statement(rows, $" RETURNING \"{rows.Id.GetColumnName()}\"")]);
        await using var reader = await batch.ExecuteReaderAsync();
        List<long> ids = [];
        while (await reader.ReadAsync())
        {
            ids.Add(reader.GetInt64(0));
        }

        // Ids rise as the arrays are read, whatever order they come back in.
        ids.Sort();
        return ids;
    }

    protected override async Task Insert(FoodiDb db, IEnumerable<Rows> tables)
    {
        await using var batch = Batch(db, tables.Select(rows => Statement(rows)));
        await batch.ExecuteNonQueryAsync();
    }

    private static NpgsqlBatch Batch(FoodiDb db, IEnumerable<NpgsqlBatchCommand> statements)
    {
        var batch = ((NpgsqlConnection)db.Database.GetDbConnection()).CreateBatch();
        statements.ToList().ForEach(batch.BatchCommands.Add);
        return batch;
    }

    // In the select list the arrays are read in step. In FROM, each would first be copied into a table of its own.
    private static NpgsqlBatchCommand Statement(Rows rows, string ending = "")
    {
        var arrays = string.Join(", ", rows.Columns.Select((_, i) => $"unnest(${i + 1})"));
        var statement = new NpgsqlBatchCommand($"{rows.InsertInto} SELECT {arrays}{ending}");
        rows.Columns.ForEach(column => statement.Parameters.Add(new NpgsqlParameter { Value = Typed(column) }));
        return statement;
    }

    private static Array Typed(Column column)
    {
        var type = column.Values.First(value => value is not null)!.GetType();
        type = type.IsValueType && column.Values.Contains(null) ? typeof(Nullable<>).MakeGenericType(type) : type;
        var typed = Array.CreateInstance(type, column.Values.Length);
        column.Values.CopyTo(typed, 0);
        return typed;
    }
}
