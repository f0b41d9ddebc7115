using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace Foodi.Data.Storage.PostgreSql;

/// <summary>
/// Each column goes as one array, so the statement is the same for any number of rows and stays prepared.
/// </summary>
internal sealed class PostgreSqlAppends(DatabaseDependencies dependencies, RelationalDatabaseDependencies relational)
    : BulkAppends(dependencies, relational)
{
    protected override async Task<List<long>> Insert<TRow>(
        string insertInto,
        List<IProperty> columns,
        List<TRow> rows,
        Func<TRow, IProperty, object?> valueOf,
        string? idColumn)
    {
        var arrays = string.Join(", ", columns.Select((_, i) => $"${i + 1}"));
        var returning = idColumn is null ? "" : $" RETURNING \"{idColumn}\"";
        await using var command = ((NpgsqlConnection)Connection.DbConnection).CreateCommand();
        command.CommandText = $"{insertInto} SELECT * FROM unnest({arrays}){returning}";
        columns.ForEach(column => command.Parameters.Add(new NpgsqlParameter { Value = ValuesOf(column, rows, valueOf) }));

        List<long> ids = [];
        await using var reader = await command.ExecuteReaderAsync();
        while (await reader.ReadAsync())
        {
            ids.Add(reader.GetInt64(0));
        }

        // Ids rise as the arrays are read, whatever order they come back in.
        ids.Sort();
        return ids;
    }

    private static Array ValuesOf<TRow>(IProperty column, List<TRow> rows, Func<TRow, IProperty, object?> valueOf)
    {
        var mapping = column.GetTypeMapping();
        var stored = mapping.Converter?.ProviderClrType ?? mapping.ClrType;
        stored = Nullable.GetUnderlyingType(stored) ?? stored;
        var values = Array.CreateInstance(
            column.IsNullable && stored.IsValueType ? typeof(Nullable<>).MakeGenericType(stored) : stored,
            rows.Count);
        for (var i = 0; i < rows.Count; i++)
        {
            values.SetValue(valueOf(rows[i], column), i);
        }

        return values;
    }
}
