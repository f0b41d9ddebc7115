using System.Data.Common;

namespace Foodi.Data.Storage.Bulk;

/// <summary>Rows of one table that leave the same columns to the database, and so can share a statement.</summary>
internal sealed class InsertStatement
{
    private InsertStatement(List<NewRow> rows, ColumnMapping[] generated)
    {
        (Rows, Generated) = (rows, generated);

        // A column that is null in every row is not worth sending, unless leaving it out would apply a default.
        Written = Array.FindAll(
            rows[0].Table.Columns,
            column => !generated.Contains(column)
                && (column.CanBeGenerated || rows.Exists(row => row.Values[column.Index] is not null)));
    }

    public List<NewRow> Rows { get; }

    public ColumnMapping[] Written { get; }

    /// <summary>The columns whose values the database chooses, and which are read back.</summary>
    public ColumnMapping[] Generated { get; }

    public string InsertInto => $"INSERT INTO \"{Rows[0].Table}\" ({Names(Written)})";

    public string Returning => Generated.Length == 0 ? "" : $" RETURNING {Names(Generated)}";

    public static IEnumerable<InsertStatement> For(NewRow[] rows)
    {
        var optional = Array.FindAll(rows[0].Table.Columns, column => column.CanBeGenerated);
        List<(ColumnMapping[] Generated, List<NewRow> Rows)> alike = [];
        foreach (var row in rows)
        {
            row.ReadValues();
            var generated = Array.FindAll(optional, column => column.IsLeftToDatabase(row.Values[column.Index]));
            if (alike.Find(group => group.Generated.SequenceEqual(generated)).Rows is { } group)
            {
                group.Add(row);
            }
            else
            {
                alike.Add((generated, [row]));
            }
        }

        return alike.Select(group => new InsertStatement(group.Rows, group.Generated));
    }

    /// <summary>Gives a row what the database returned for it, on which the reader stands.</summary>
    public void ReadBack(NewRow row, DbDataReader reader)
    {
        for (var i = 0; i < Generated.Length; i++)
        {
            row.Set(Generated[i], Generated[i].Read(reader, i));
        }
    }

    private static string Names(ColumnMapping[] columns) => string.Join(", ", columns.Select(column => column.QuotedName));
}
