using Foodi.Data.Door;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock;
using Microsoft.EntityFrameworkCore.Infrastructure;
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
            var (entity, id) = (rows[0].EntityType, IdOf(rows[0].EntityType));
            var ids = await Insert(entity, rows, (row, column) => row.GetCurrentProviderValue(column));

            // EF passes each new id on to the rows that refer to it.
            for (var i = 0; id is not null && i < rows.Count; i++)
            {
                rows[i].SetStoreGeneratedValue(id, ids[i]);
            }

            saved += rows.Count;
        }

        return saved;
    }

    /// <summary>
    /// Writes new orders that have no movements, and leaves them untracked. Tracking was most of the time for which a
    /// large import kept the tills waiting.
    /// </summary>
    public static async Task Append(FoodiDb db, Order[] orders)
    {
        if (db.GetService<IDatabase>() is not BulkAppends bulk)
        {
            db.Orders.AddRange(orders);
            await db.SaveChangesAsync();
            var saved = orders.SelectMany(order => order.Lines.Append<object>(order)).ToList();
            saved.ForEach(row => db.Entry(row).State = EntityState.Detached);
            return;
        }

        var ids = await bulk.Insert(db.Model.FindEntityType(typeof(Order))!, [.. orders], Stored);
        await bulk.Insert(
            db.Model.FindEntityType(typeof(OrderLine))!,
            [.. orders.SelectMany((order, i) => order.Lines.Select(line => (OrderId: ids[i], Line: line)))],
            (row, column) => column.IsShadowProperty() ? row.OrderId : Stored(row.Line, column));

        static object? Stored(object entity, IProperty column) =>
            column.GetGetter().GetClrValue(entity) is var value && column.GetTypeMapping().Converter is { } converter
                ? converter.ConvertToProvider(value)
                : value;
    }

    /// <returns>Each row's new id in turn, if the table has an id column.</returns>
    protected abstract Task<List<long>> Insert<TRow>(
        string insertInto,
        List<IProperty> columns,
        List<TRow> rows,
        Func<TRow, IProperty, object?> valueOf,
        string? idColumn);

    private static IProperty? IdOf(IEntityType entity) =>
        entity.GetProperties().SingleOrDefault(property => property.ValueGenerated == ValueGenerated.OnAdd);

    private Task<List<long>> Insert<TRow>(IEntityType entity, List<TRow> rows, Func<TRow, IProperty, object?> valueOf)
    {
        var id = IdOf(entity);
        var columns = entity.GetProperties().Where(property => property != id).ToList();
        var names = string.Join(", ", columns.Select(column => $"\"{column.GetColumnName()}\""));
        return Insert($"INSERT INTO \"{entity.GetTableName()}\" ({names})", columns, rows, valueOf, id?.GetColumnName());
    }

    // Outside a transaction, only EF's own way would be all or nothing.
    private bool IsAppend(IUpdateEntry entry) =>
        entry.EntityState == EntityState.Added
        && Appended.Contains(entry.EntityType.ClrType)
        && Connection.CurrentTransaction is not null;
}
