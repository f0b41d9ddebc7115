using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Merchants;

namespace Foodi.Domain.Imports.Applying;

/// <summary>
/// A sales file's lines, gathered into orders. A reference is one order, unless the till reuses it each day.
/// </summary>
internal sealed class SalesFile
{
    /// <summary>A table may stay open into the next day, but not for longer than this.</summary>
    private static readonly TimeSpan LongestSitting = TimeSpan.FromHours(6);

    private static readonly Question Reuse = new(
        ImportOptions.References,
        "Does the till start its order numbers again each day?",
        [new(ImportOptions.Daily, "Yes, they are other orders"), new(ImportOptions.Unique, "No, it is the same order")]);

    private readonly string? references;
    private readonly string orderColumn;

    public SalesFile(Layout layout, ImportOptions options, MerchantSummary merchant, DateTimeOffset now)
    {
        (references, orderColumn) = (options[ImportOptions.References], layout.Columns[Fields.Order].Label);
        Calendar = merchant.Calendar;
        var table = new Table(layout, options);
        Orders = Gather(table.Lines
            .Select(line => SaleLine.Read(table, line, merchant.Currency, Calendar.Zone, now))
            .OfType<SaleLine>());

        var reused = (
            from order in Orders
            from line in order
            where references is null && AreDaysApart(order[0].At, line.At)
            select (line.Row, FirstRow: order[0].Row)).ToLookup(each => each.Row, each => each.FirstRow);
        foreach (var line in table.Lines.Where(line => reused.Contains(line.Number)))
        {
            table.Fault(line, Fields.Order, $"Row {reused[line.Number].First()} has this reference on another day.", Reuse);
        }

        (Refusal, Reading) = (table.Refusal, FileReading.Of(table, layout));
    }

    /// <summary>Null if all is well.</summary>
    public FaultyFile? Refusal { get; }

    public FileReading Reading { get; }

    public TradingCalendar Calendar { get; }

    public List<SaleLine[]> Orders { get; }

    /// <summary>Whether a sale under an order's reference is of that order.</summary>
    public bool IsOf(SaleLine[] order, RecordedDish sale)
    {
        if (!sale.WasImported)
        {
            return (sale.PlacedAt - order[0].At).Duration() < TimeSpan.FromSeconds(1);
        }

        // Times on the clock are compared, because they stay the same when the time zone is corrected.
        var (then, now) = (sale.ClockTime ?? Calendar.ClockAt(sale.PlacedAt), Calendar.ClockAt(order.Min(line => line.At)));
        return references != ImportOptions.Daily
            || IsAtSameInstant(order, sale)
            || (Calendar.DayOf(then) == Calendar.DayOf(now) && (then - now).Duration() <= LongestSitting);
    }

    /// <summary>
    /// The orders whose references were imported before for another time, until the user says what that means.
    /// </summary>
    public FaultyFile? ObjectionTo(ILookup<string, RecordedDish> recorded)
    {
        var faults = (
            from order in Orders
            where recorded[order[0].Reference].Any(sale => IsInDoubt(order, sale))
            select new FileFault(
                order[0].Row,
                orderColumn,
                "This reference was imported for another day, or for many hours apart.",
                Reuse)).ToList();
        return faults is []
            ? null
            : new FaultyFile([.. faults.Take(FaultyFile.MaxListed)], faults.Count, Reading.Layout);
    }

    private static bool IsAtSameInstant(SaleLine[] order, RecordedDish sale) => order.Any(line => line.At == sale.PlacedAt);

    // Nearly every reference of a long file may be an order of one line, and a group for each would double the memory.
    private List<SaleLine[]> Gather(IEnumerable<SaleLine> lines)
    {
        var (all, orders) = (lines.ToArray(), new List<SaleLine[]>());
        Array.Sort(all, (one, other) =>
            string.CompareOrdinal(one.Reference, other.Reference) is not 0 and var order ? order : one.Row - other.Row);
        for (var (start, end) = (0, 1); start < all.Length; end++)
        {
            if (end == all.Length || all[end].Reference != all[start].Reference)
            {
                orders.AddRange(references == ImportOptions.Daily ? Apart(all[start..end]) : [all[start..end]]);
                start = end;
            }
        }

        orders.Sort((one, other) => one[0].Row - other[0].Row);
        return orders;
    }

    private bool IsInDoubt(SaleLine[] order, RecordedDish sale) =>
        references is null
        && sale.WasImported
        && !IsAtSameInstant(order, sale)
        && order.All(line =>
            (Calendar.ClockAt(line.At) - (sale.ClockTime ?? Calendar.ClockAt(sale.PlacedAt))).Duration() > LongestSitting);

    private bool AreDaysApart(DateTimeOffset one, DateTimeOffset other) =>
        (one - other).Duration() > LongestSitting && Calendar.DayOf(one) != Calendar.DayOf(other);

    /// <summary>Parts the lines under one reused reference into orders: by the day, and by any long gap in a day.</summary>
    private List<SaleLine[]> Apart(IEnumerable<SaleLine> lines)
    {
        List<List<SaleLine>> orders = [];
        foreach (var line in lines.OrderBy(line => line.At))
        {
            if (orders is not [.., [var first, ..]]
                || line.At - first.At > LongestSitting
                || Calendar.DayOf(line.At) != Calendar.DayOf(first.At))
            {
                orders.Add([]);
            }

            orders[^1].Add(line);
        }

        return orders.ConvertAll(order => order.ToArray());
    }
}
