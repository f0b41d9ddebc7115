using Foodi.Data.Door;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update;

namespace Foodi.Data.Storage;

/// <summary>
/// Takes over the last step of <c>SaveChanges</c> for the rows that every order adds. EF would write and parse one
/// statement a row, which was over half the cost of an order; this writes one a table. Tracking, the mapping and the
/// transaction stay EF's. SQL Server's provider merges inserts by itself, and so does without.
/// </summary>
internal abstract class BulkAppends(DatabaseDependencies dependencies, RelationalDatabaseDependencies relational)
    : RelationalDatabase(dependencies, relational)
{
    /// <summary>Written after all else and in this order, so no other row may refer to a new one of these.</summary>
    private static readonly Type[] Appended = [typeof(Order), typeof(OrderLine), typeof(Movement), typeof(KeptAnswer)];

    protected IRelationalConnection Connection => RelationalDependencies.Connection;

    public override async Task<int> SaveChangesAsync(
        IList<IUpdateEntry> entries,
        CancellationToken cancellationToken = default)
    {
        var byType = entries.ToLookup(entry => IsAppend(entry) ? entry.EntityType.ClrType : null);
        var saved = byType.Contains(null) ? await base.SaveChangesAsync([.. byType[null]], cancellationToken) : 0;
        foreach (var rows in Appended.Where(byType.Contains).Select(type => byType[type].ToList()))
        {
            var entity = rows[0].EntityType;
            var id = entity.GetProperties().SingleOrDefault(property => property.ValueGenerated == ValueGenerated.OnAdd);
            var columns = entity.GetProperties().Where(property => property != id).ToList();
            var names = string.Join(", ", columns.Select(column => $"\"{column.GetColumnName()}\""));
            var ids =
                await Insert($"INSERT INTO \"{entity.GetTableName()}\" ({names})", columns, rows, id?.GetColumnName());

            // EF passes each new id on to the rows that refer to it.
            for (var i = 0; id is not null && i < rows.Count; i++)
            {
                rows[i].SetStoreGeneratedValue(id, ids[i]);
            }

            saved += rows.Count;
        }

        return saved;
    }

    /// <returns>Each row's new id in turn, if the table has an id column.</returns>
    protected abstract Task<List<long>> Insert(
        string insertInto,
        List<IProperty> columns,
        List<IUpdateEntry> rows,
        string? idColumn);

    // Outside a transaction, only EF's own way would be all or nothing.
    private bool IsAppend(IUpdateEntry entry) =>
        entry.EntityState == EntityState.Added
        && Appended.Contains(entry.EntityType.ClrType)
        && Connection.CurrentTransaction is not null;
}
