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
    private readonly Layout layout;

    public SalesFile(Layout layout, ImportOptions options, MerchantSummary merchant, DateTimeOffset now)
    {
        (this.layout, references) = (layout, options[ImportOptions.References]);
        Calendar = merchant.Calendar;
        Table = new Table(layout, options);
        Orders =
        [
            .. Table.Lines
                .Select(line => SaleLine.Read(Table, line, merchant.Currency, Calendar.Zone, now))
                .OfType<SaleLine>()
                .GroupBy(line => line.Reference)
                .SelectMany(lines => references == ImportOptions.Daily ? Apart(lines) : [[.. lines]]),
        ];
        foreach (var order in Orders)
        {
            foreach (var line in order.Where(line => references is null && AreDaysApart(order[0].At, line.At)))
            {
                Table.Fault(
                    line.Line,
                    Fields.Order,
                    $"Row {order[0].Line.Number} has this reference on another day.",
                    Reuse);
            }
        }
    }

    public Table Table { get; }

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
        var column = layout.Columns[Fields.Order].Label;
        var faults = (
            from order in Orders
            where recorded[order[0].Reference].Any(sale => IsInDoubt(order, sale))
            select new FileFault(
                order[0].Line.Number,
                column,
                "This reference was imported for another day, or for many hours apart.",
                Reuse)).ToList();
        return faults is []
            ? null
            : new FaultyFile([.. faults.Take(FaultyFile.MaxListed)], faults.Count, layout.Describe());
    }

    private static bool IsAtSameInstant(SaleLine[] order, RecordedDish sale) => order.Any(line => line.At == sale.PlacedAt);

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
