using Foodi.Domain.Notifications;
using Foodi.Domain.Stock;
using Foodi.Domain.Tasks;

namespace Foodi.Data.Demo;

/// <summary>The emails and tasks that the demo's history would have left behind.</summary>
internal sealed class DemoReactions(DemoBooks books)
{
    private static readonly OutboxTiming Timing = new(TimeSpan.FromSeconds(10), TimeSpan.FromMinutes(2));

    private readonly List<Notification> notifications = [];
    private readonly List<KitchenTask> tasks = [];

    public void React(DateTimeOffset at)
    {
        var events = books.Stock.Values.SelectMany(ingredient => ingredient.TakeEvents()).ToList();
        if (events.OfType<StockRanLow>().ToList() is [_, ..] ranLow)
        {
            notifications.Add(new Notification(books.Merchant.Id, ranLow, at));
            tasks.AddRange(ranLow.Select(low => RestockPolicy.TaskFor(books.Merchant.Id, low, at)));
        }

        foreach (var recovered in events.OfType<StockRecovered>())
        {
            tasks.FindLast(task => task.IngredientId == recovered.IngredientId)!.Complete(at);
        }
    }

    // No email is left due, because starting the demo must send none. The last one fails, to show a stuck one.
    public void Finish(DateTimeOffset now)
    {
        var recipients = books.Merchant.AlertRecipients;
        foreach (var notification in notifications)
        {
            var report = notification == notifications[^1]
                ? new SendReport(SendOutcome.Rejected, "Demo history: 550 Mailbox unavailable", [])
                : new SendReport(SendOutcome.Accepted, "Demo history: 250 OK", recipients);
            var attempt = notification.Claim(recipients, notification.CreatedAt, Timing.Lease)!;
            notification.Record(attempt.Number, report, notification.CreatedAt, Timing);
        }

        tasks.Add(new KitchenTask(books.Merchant.Id, "Descale the coffee machine", Priority.Medium, now.AddDays(-1)));
        tasks.Add(new KitchenTask(books.Merchant.Id, "Relabel the dry store", Priority.Low, now.AddDays(-3)));
        books.Db.AddRange([.. notifications, .. tasks]);
    }
}
