using Foodi.Domain.Counts;
using Foodi.Domain.Orders;
using Foodi.Domain.Prep;
using Foodi.Domain.Stock;

namespace Foodi.Data.Demo;

/// <summary>
/// Plays eight weeks of a restaurant's trade through the real entities, so its books add up like any other's.
/// </summary>
internal sealed class DemoTrade(DemoBooks books, DateTimeOffset now)
{
    public static readonly TimeSpan Length = TimeSpan.FromDays(56);

    private static readonly string[] WasteReasons =
        ["Spoiled", "Spoiled", "Past its date", "Dropped", "Burnt", "Staff meal"];

    private readonly Random dice = new(7);
    private readonly DemoBuying buying = new(books, now);
    private readonly DemoReactions reactions = new(books);
    private readonly TimeZoneInfo zone = TimeZoneInfo.FindSystemTimeZoneById(books.Merchant.TimeZone);

    private List<Ingredient> Shelves => [.. books.Stock.Values.Where(ingredient => ingredient.HoldsStock)];

    public async Task Run(DateTimeOffset opening)
    {
        for (var day = TimeZoneInfo.ConvertTime(opening, zone).Date.AddDays(1); At(day, 8) < now; day = day.AddDays(1))
        {
            foreach (var (hour, act) in PlanOf(day).OrderBy(step => step.Hour).Where(step => At(day, step.Hour) < now))
            {
                act(At(day, hour));
                reactions.React(At(day, hour));
            }

            if (day.DayOfWeek is DayOfWeek.Monday or DayOfWeek.Thursday)
            {
                await buying.Order(At(day, 8));
            }
        }

        // The salmon has gone unordered for weeks, so any that is left is off.
        var salmon = books.Stock.Values.Single(ingredient => ingredient.Sku == "SALMON");
        if (salmon.OnHand > Quantity.Zero)
        {
            salmon.Take(salmon.OnHand, new MovementCause(MovementKind.Waste, "Past its date"), new Stamp("Staff", now));
            reactions.React(now);
        }

        reactions.Finish(now);
    }

    private IEnumerable<(double Hour, Action<DateTimeOffset> Act)> PlanOf(DateTime day)
    {
        var orders = day.DayOfWeek is DayOfWeek.Friday or DayOfWeek.Saturday ? dice.Next(26, 34) : dice.Next(14, 22);
        return
        [
            (8, buying.ReceiveWhatIsDue),
            (10, Prep),
            (16, Waste),
            .. day.DayOfWeek == DayOfWeek.Monday ? [(9, Count)] : Array.Empty<(double, Action<DateTimeOffset>)>(),
            .. Enumerable.Range(0, orders)
                .Select(_ => ((dice.Next(5) < 2 ? 12 : 18.5) + (dice.NextDouble() * 3), (Action<DateTimeOffset>)Sell)),
        ];
    }

    private DateTimeOffset At(DateTime day, double hour) =>
        new(TimeZoneInfo.ConvertTimeToUtc(day.AddSeconds(Math.Round(hour * 3600)), zone));

    private void Sell(DateTimeOffset at)
    {
        var wanted = Enumerable.Range(0, dice.Next(1, 4))
            .Select(_ => books.Menu[dice.Next(books.Menu.Count)])
            .Distinct()
            .Select(dish =>
                new Wanted(dish, dice.Next(4) == 0 ? 2 : 1, [.. dish.Modifiers.Where(_ => dice.Next(4) == 0).Take(1)]))
            .ToList();
        var by = new Stamp("Staff", at);
        if (Order.Place(books.Merchant, wanted, books.Pantry, by) is { IsRefused: false } placed)
        {
            if (dice.Next(60) is < 2 and var kind)
            {
                placed.Value.Void(restock: kind == 0, kind == 0 ? "Wrong table" : "Sent back", books.Pantry, by);
            }

            books.Db.Add(placed.Value);
        }
    }

    private void Prep(DateTimeOffset at)
    {
        foreach (var made in Shelves.Where(i => i.Source == Source.Batch && i.OnHand < i.FullLevel.Percent(70)))
        {
            var actual = Whole(made.Yield.Percent(dice.Next(90, 102)));
            if (Batch.Make(made, times: 1, actual, books.Pantry, new Stamp("Staff", at)) is { IsRefused: false } batch)
            {
                books.Db.Add(batch.Value);
            }
        }
    }

    private void Waste(DateTimeOffset at)
    {
        var ingredient = Shelves[dice.Next(Shelves.Count)];
        if (Whole(ingredient.OnHand.Percent(dice.Next(2, 9))) is var amount && amount > Quantity.Zero)
        {
            ingredient.Take(
                amount,
                new MovementCause(MovementKind.Waste, WasteReasons[dice.Next(WasteReasons.Length)]),
                new Stamp("Staff", at));
        }
    }

    private void Count(DateTimeOffset at)
    {
        var by = new Stamp("Manager", at);
        var count = new StockCount(books.Merchant.Id, by);
        foreach (var ingredient in Shelves.Where(_ => dice.Next(2) == 0))
        {
            var found = Whole(ingredient.OnHand.AtLeastZero().Percent(Math.Min(100, dice.Next(94, 104))));
            count.Enter(new CountLine(ingredient, found, ingredient.Unit.Symbol, by));
        }

        count.Confirm(books.Stock, books.Stock.ToDictionary(pair => pair.Key, _ => Quantity.Zero), by);
        books.Db.Add(count);
    }

    private static Quantity Whole(Quantity amount) => Quantity.Taken(Math.Floor(amount.In(Unit.Gram)), Unit.Gram);
}
