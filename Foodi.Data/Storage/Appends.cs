using Foodi.Data.Door;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock;

namespace Foodi.Data.Storage;

/// <summary>
/// Writes what every sale adds: its order, lines, movements and answer. This is EF's own way, which SQL Server uses,
/// as its provider merges inserts by itself.
/// </summary>
internal class Appends
{
    /// <summary>Gives each new order its id, and leaves it untracked. The caller has a transaction open.</summary>
    /// <param name="answers">Asked for once the orders have their ids.</param>
    public virtual async Task Write(FoodiDb db, IReadOnlyList<Order> orders, Func<List<KeptAnswer>> answers)
    {
        db.Orders.AddRange(orders);
        await db.SaveChangesAsync();
        db.KeptAnswers.AddRange(answers());
        await db.SaveChangesAsync();
        foreach (var row in orders.SelectMany(order => (object[])[.. order.Movements, .. order.Lines, order]).ToList())
        {
            db.Entry(row).State = EntityState.Detached;
        }
    }

    /// <summary>For movements that belong to no order, and whose ids nobody needs.</summary>
    public virtual Task Write(FoodiDb db, IReadOnlyList<Movement> movements)
    {
        db.Movements.AddRange(movements);
        return db.SaveChangesAsync();
    }
}
