using Foodi.Domain.Merchants;
using Foodi.Domain.Notifications;

namespace Foodi.Data.Notifications;

internal sealed class NotificationBook(FoodiDb db, IMerchantBook books) : INotificationBook
{
    public Merchant Merchant => books.Merchant;

    public Task<Notification?> Find(long id) =>
        db.Set<Notification>().Of(Merchant.Id).SingleOrDefaultAsync(n => n.Id == id);

    public async Task<IReadOnlyList<Notification>> UnsentAbout(int ingredientId) =>
        await db.Set<Notification>()
            .Of(Merchant.Id)
            .Unsent()
            .Where(n => n.Alerts.Any(a => a.IngredientId == ingredientId))
            .ToListAsync();

    public Task Withdraw(string about) =>
        db.Set<Notification>().Of(Merchant.Id).Unsent().Where(n => n.About == about).ForEachAsync(n => n.Withdraw());

    public void Add(Notification notification) => db.Add(notification);
}
