using System.Globalization;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;

namespace Foodi.Domain.Sales.Totals;

/// <summary>
/// Keeps a day's totals from a file in line with that day's itemised sales, by whichever way and whenever those come.
/// Only the user can know whether the totals include them. Until they say, nothing counts twice.
/// </summary>
internal sealed class DayTotals(ISalesBook book, SaleRecorder recorder)
{
    private const int Chunk = 1000;

    private readonly TradingCalendar calendar = book.Merchant.Calendar;

    /// <summary>The days whose sales have changed, each with what the user has now said of it.</summary>
    private readonly Dictionary<DateOnly, TotalsMeaning?> changed = [];

    private readonly UnwrittenSales unwritten = new();

    /// <summary>What has neither an order nor a time of day is one order for its day.</summary>
    public static string ReferenceOf(DateOnly day) => day.ToString("O", CultureInfo.InvariantCulture);

    public static DateOnly DayOf(string reference) => DateOnly.ParseExact(reference, "O", CultureInfo.InvariantCulture);

    public void NoteChangeAt(DateTimeOffset soldAt) => changed.TryAdd(calendar.DayOf(soldAt), null);

    /// <param name="sign">Negative for the lines that an order has had until now.</param>
    public void NoteChange(Order order, List<OutsideLine> lines, int sign)
    {
        NoteChangeAt(order.PlacedAt);
        if (book.IsDryRun)
        {
            unwritten.Add(calendar.DayOf(order.PlacedAt), order, lines, sign);
        }
    }

    public void Answer(DateOnly day, TotalsMeaning meaning) => changed[day] = meaning;

    /// <summary>The totals that the books have for some days.</summary>
    public async Task<List<RecordedTotals>> Of(IEnumerable<DateOnly> days)
    {
        List<RecordedTotals> found = [];
        foreach (var some in days.Select(ReferenceOf).Chunk(Chunk))
        {
            found.AddRange(await book.TotalsUnder(some));
        }

        return found;
    }

    public Task<bool> HasItemised(DateOnly day) => book.HasOtherOrders(SpanOf(day), ReferenceOf(day));

    public async Task Settle()
    {
        var found = await Of(changed.Keys);
        if (book.IsDryRun)
        {
            await Preview(found.ToLookup(totals => DayOf(totals.Reference), totals => totals.OrderId));
            return;
        }

        if (found is [])
        {
            return;
        }

        await book.SaveChanges();
        foreach (var (id, reference, _, meaning) in found)
        {
            var day = DayOf(reference);
            book.Merchant.NoteTotalsOn(day);
            var isAsked = changed[day] is not null || meaning is TotalsMeaning.InQuestion or TotalsMeaning.Inclusive;
            if ((isAsked || (meaning is null && await HasItemised(day)))
                && await book.OrderToChange(id) is { Status: OrderStatus.Confirmed } order)
            {
                await Settle(order, day, changed[day] ?? order.Totals ?? TotalsMeaning.InQuestion);
            }
        }
    }

    private async Task Preview(ILookup<DateOnly, long> recorded)
    {
        foreach (var day in changed.Keys.Where(day => changed[day] == TotalsMeaning.Inclusive).ToList())
        {
            var totals = unwritten.TotalsOf(day)
                ?? (recorded.Contains(day) ? await book.OrderToChange(recorded[day].First()) : null);
            if (totals is { Status: OrderStatus.Confirmed })
            {
                await Deduct(totals, [.. await Itemised(day), .. unwritten.ItemisedOn(day)]);
            }
        }
    }

    private async Task Settle(Order totals, DateOnly day, TotalsMeaning meaning)
    {
        await Deduct(totals, meaning == TotalsMeaning.Separate ? [] : await Itemised(day));
        totals.NoteTotals(meaning != TotalsMeaning.InQuestion || await HasItemised(day) ? meaning : null);
    }

    private async Task Deduct(Order totals, List<DishSold> itemised)
    {
        var before = totals.OutsideLines();
        var after = RestOfTotals.After(before, itemised);
        if (!after.SequenceEqual(before))
        {
            await recorder.Restate(totals, totals.PlacedAt, after, isCancelled: false);
        }
    }

    private Task<List<DishSold>> Itemised(DateOnly day) => book.OtherSales(SpanOf(day), ReferenceOf(day));

    private (DateTimeOffset, DateTimeOffset) SpanOf(DateOnly day) => calendar.SpanOf(new Days(day, day));
}
