using Foodi.Data.Door;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock;

namespace Foodi.Data.Storage;

/// <summary>
/// Writes the same rows a table at a time, by EF's mapping and in EF's transaction. Tracking each row, and writing a
/// statement for it, would be most of the cost of an order.
/// </summary>
internal abstract class BulkAppends : Appends
{
    public sealed override async Task Write(FoodiDb db, IReadOnlyList<Order> orders, Func<List<KeptAnswer>> answers)
    {
        var heads = Rows.Of(db, orders);
        foreach (var (order, id) in orders.Zip(orders.Count == 0 ? [] : await InsertForIds(db, heads)))
        {
            heads.Id.PropertyInfo!.SetValue(order, id);
        }

        Rows[] rest =
        [
            Rows.Under(db, orders, order => order.Lines),
            Rows.Under(db, orders, order => order.Movements),
            Rows.Of(db, answers()),
        ];
        await Insert(db, rest.Where(rows => rows.Count > 0));
    }

    public sealed override Task Write(FoodiDb db, IReadOnlyList<Movement> movements) =>
        movements.Count == 0 ? Task.CompletedTask : Insert(db, [Rows.Of(db, movements)]);

    /// <returns>Each row's new id in turn.</returns>
    protected abstract Task<List<long>> InsertForIds(FoodiDb db, Rows rows);

    protected abstract Task Insert(FoodiDb db, IEnumerable<Rows> tables);
}
