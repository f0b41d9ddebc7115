using Microsoft.EntityFrameworkCore.Metadata;

namespace Foodi.Data.Storage.Bulk;

/// <summary>One entity on its way into its table, with the values of its columns, shadow ones included.</summary>
internal sealed class NewRow(object entity, TableMapping table)
{
    private List<(NewRow Row, IForeignKey Key)>? parents;

    public object Entity => entity;

    public TableMapping Table => table;

    /// <summary>In the order of the table's columns. Empty until <see cref="ReadValues"/>.</summary>
    public object?[] Values { get; private set; } = [];

    public void BelongTo(NewRow parent, IForeignKey key) => (parents ??= []).Add((parent, key));

    /// <summary>Comes after the rows that it refers to have been inserted, because it takes their ids.</summary>
    public void ReadValues()
    {
        Values = new object?[table.Columns.Length];
        foreach (var column in table.Columns)
        {
            Values[column.Index] = column.Get(entity);
        }

        foreach (var navigation in table.References)
        {
            if (navigation.GetGetter().GetClrValue(entity) is { } target)
            {
                SetForeignKey(navigation.ForeignKey, key => key.GetGetter().GetClrValue(target));
            }
        }

        foreach (var (parent, foreignKey) in parents ?? [])
        {
            SetForeignKey(foreignKey, key => parent.Values[parent.Table.ColumnOf(key).Index]);
        }
    }

    public void Set(ColumnMapping column, object? value)
    {
        if (!Equals(Values[column.Index], value))
        {
            Values[column.Index] = value;
            column.Set(entity, value);
        }
    }

    private void SetForeignKey(IForeignKey foreignKey, Func<IProperty, object?> valueOf)
    {
        for (var i = 0; i < foreignKey.Properties.Count; i++)
        {
            Set(table.ColumnOf(foreignKey.Properties[i]), valueOf(foreignKey.PrincipalKey.Properties[i]));
        }
    }
}
