using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Notifications;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock;

namespace Foodi.Data.Demo;

/// <summary>
/// Plays eight weeks of a restaurant's trade through the real entities, so its books add up like any other's.
/// </summary>
internal sealed class DemoTrade(FoodiDb db, Merchant merchant, Dictionary<int, Ingredient> stock, List<Product> menu)
{
    public static readonly TimeSpan Length = TimeSpan.FromDays(56);

    /// <summary>These suppliers stop coming for the last days, so that something is out when the demo opens.</summary>
    private static readonly Dictionary<string, int> DaysUndelivered = new() { ["SALMON"] = 14, ["MASCARPONE"] = 9 };

    private static readonly OutboxTiming Timing = new(TimeSpan.FromSeconds(10), TimeSpan.FromMinutes(2));

    private readonly Random dice = new(7);
    private readonly TimeZoneInfo zone = TimeZoneInfo.FindSystemTimeZoneById(merchant.TimeZone);
    private readonly List<Notification> notifications = [];

    public void Run(DateTimeOffset from, DateTimeOffset now)
    {
        for (var day = TimeZoneInfo.ConvertTime(from, zone).Date.AddDays(1); At(day, 8) < now; day = day.AddDays(1))
        {
            if (day.DayOfWeek is DayOfWeek.Tuesday or DayOfWeek.Friday)
            {
                Restock(At(day, 8), now);
            }

            var orders = day.DayOfWeek is DayOfWeek.Friday or DayOfWeek.Saturday ? dice.Next(26, 34) : dice.Next(14, 22);
            var hours = Enumerable.Range(0, orders).Select(_ => (dice.Next(5) < 2 ? 12 : 18.5) + (dice.NextDouble() * 3));
            foreach (var at in hours.Order().Select(hour => At(day, hour)).Where(at => at < now))
            {
                Sell(at);
            }
        }

        SettleNotifications();
    }

    private DateTimeOffset At(DateTime day, double hour) =>
        new(TimeZoneInfo.ConvertTimeToUtc(day.AddSeconds(Math.Round(hour * 3600)), zone));

    private void Restock(DateTimeOffset at, DateTimeOffset now)
    {
        foreach (var ingredient in stock.Values.Where(i => i.OnHand < i.FullLevel.Percent(75)))
        {
            if ((now - at).TotalDays > DaysUndelivered.GetValueOrDefault(ingredient.Sku))
            {
                ingredient.Receive(ingredient.FullLevel - ingredient.OnHand, reason: null, new Stamp("Manager", at));
            }
        }
    }

    private void Sell(DateTimeOffset at)
    {
        var wanted = Enumerable.Range(0, dice.Next(1, 4))
            .Select(_ => menu[dice.Next(menu.Count)])
            .Distinct()
            .Select(dish => new Wanted(dish, dice.Next(4) == 0 ? 2 : 1))
            .ToList();
        if (Order.Place(merchant, wanted, stock, new Stamp("Staff", at)) is { IsRefused: false } placed)
        {
            db.Add(placed.Value);
        }

        if (stock.Values.SelectMany(ingredient => ingredient.TakeEvents()).OfType<StockRanLow>().ToList() is [_, ..] low)
        {
            notifications.Add(new Notification(merchant.Id, low, at));
        }
    }

    // None is left due, because starting the demo must send no mail. The last one fails, to show a stuck one.
    private void SettleNotifications()
    {
        foreach (var notification in notifications)
        {
            var report = notification == notifications[^1]
                ? new SendReport(SendOutcome.Rejected, "Demo history: 550 Mailbox unavailable", [])
                : new SendReport(SendOutcome.Accepted, "Demo history: 250 OK", merchant.AlertRecipients);
            var attempt = notification.Claim(merchant.AlertRecipients, notification.CreatedAt, Timing.Lease)!;
            notification.Record(attempt.Number, report, notification.CreatedAt, Timing);
            db.Add(notification);
        }
    }
}
