using Foodi.Data.Merchants;
using Foodi.Domain.Merchants;
using Foodi.Domain.Notifications;

namespace Foodi.Data.Door;

/// <summary>Whose books one transaction has open, and what it has touched in them.</summary>
internal sealed class OpenBooks(FoodiDb db) : IMerchantBook
{
    private readonly List<EventSource> sources = [];
    private readonly List<Notification> notifications = [];
    private bool touchedStock;

    public Merchant Merchant
    {
        get => field ?? throw new InvalidOperationException("Books are opened only by the door.");
        private set;
    }

    public async Task Open(int merchantId)
    {
        Merchant = await db.Merchants.SingleAsync(merchant => merchant.Id == merchantId);
        db.ChangeTracker.Tracked += (_, tracked) => Notice(tracked.Entry.Entity);
    }

    public List<IDomainEvent> TakeEvents() => [.. sources.SelectMany(source => source.TakeEvents())];

    /// <summary>Advances the revisions by which every node's open pages learn of the change.</summary>
    public Commit Close(DateTimeOffset now)
    {
        if (touchedStock)
        {
            db.Entry(Merchant).Property<long>(MerchantMapping.StockRevision).CurrentValue++;
        }

        if (notifications.Count > 0)
        {
            db.Entry(Merchant).Property<long>(MerchantMapping.OutboxRevision).CurrentValue++;
        }

        return new Commit(Merchant.Id, MailIsDue: notifications.Exists(notification => notification.DueAt <= now));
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
