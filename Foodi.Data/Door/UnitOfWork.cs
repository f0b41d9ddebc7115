using Foodi.Data.Merchants;
using Foodi.Domain.Merchants;
using Foodi.Domain.Notifications;
using Foodi.Domain.Orders;

namespace Foodi.Data.Door;

/// <summary>Whose books one transaction has open, and what it has touched in them.</summary>
internal sealed class UnitOfWork(FoodiDb db) : IMerchantBook
{
    private readonly List<EventSource> sources = [];
    private readonly List<Notification> notifications = [];
    private readonly List<Order> newOrders = [];
    private Merchant? merchant;
    private bool touchedStock;

    public Merchant Merchant => merchant ?? throw new InvalidOperationException("No merchant's books are open.");

    /// <summary>These are never tracked; see <see cref="Appends"/>.</summary>
    public IReadOnlyList<Order> NewOrders => newOrders;

    /// <returns>False if there is no such merchant.</returns>
    public async Task<bool> Open(int merchantId)
    {
        merchant = merchantId == PendingWrite.NoMerchant ? null : await CompiledReads.Of(db).Merchant(db, merchantId);
        db.ChangeTracker.Tracked += (_, tracked) => Notice(tracked.Entry.Entity);
        return merchant is not null || merchantId == PendingWrite.NoMerchant;
    }

    public async Task OpenNew(Merchant registered)
    {
        db.Add(merchant = registered);
        await db.SaveChangesAsync();
    }

    public void Add(Order order)
    {
        newOrders.Add(order);
        Notice(order);
    }

    public List<IDomainEvent> TakeEvents() => [.. sources.SelectMany(source => source.TakeEvents())];

    /// <summary>Advances the revisions by which every node's open pages learn of the change.</summary>
    public Commit Close(DateTimeOffset now)
    {
        if (touchedStock && merchant is not null)
        {
            db.Entry(Merchant).Property<long>(MerchantMapping.StockRevision).CurrentValue++;
        }

        if (notifications.Count > 0)
        {
            db.Entry(Merchant).Property<long>(MerchantMapping.OutboxRevision).CurrentValue++;
        }

        return new Commit(MailIsDue: notifications.Exists(notification => notification.DueAt <= now));
    }

    private void Notice(object entity)
    {
        if (entity is EventSource source)
        {
            sources.Add(source);
        }

        if (entity is Notification notification)
        {
            notifications.Add(notification);
        }

        touchedStock |= entity is not (Notification or Alert or Attempt);
    }
}
