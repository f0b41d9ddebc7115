using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;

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

    private static readonly string[] OfLineOrOrder = ["total", "net", "gross", "revenue"];

    private readonly string? references;
    private readonly string? orderColumn;

    public SalesFile(Layout layout, ImportOptions options, MerchantSummary merchant, DateTimeOffset now)
    {
        // A reference that Foodi has made up holds its day.
        orderColumn = layout.Columns.GetValueOrDefault(Fields.Order)?.Label;
        references = orderColumn is null ? ImportOptions.Unique : options[ImportOptions.References];
        Calendar = merchant.Calendar;

        var table = new Table(layout, options);
        var reader = new SaleLineReader(table, merchant, now);
        Orders = Gather(table.Lines.Select(reader.Read).OfType<SaleLine>());
        Items = [.. reader.Items];
        if (table.HeaderOf(Fields.LineTotal) is { } total && Array.Exists(OfLineOrOrder, total.WithoutTaxRemark().Is)
            && RepeatsOrderTotals())
        {
            table.Notes.Add($"The column \"{total.Text}\" is left out, because it has the total of the whole order.");
            Orders = Orders.ConvertAll(order => Array.ConvertAll(order, line => line with { Total = null }));
        }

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

    /// <summary>The oldest first, and so are the lines of each.</summary>
    public List<SaleLine[]> Orders { get; }

    /// <summary>Everything that its lines name.</summary>
    public List<FileItem> Items { get; }

    public bool ReusesReferences => references == ImportOptions.Daily;

    /// <summary>Whether an order that an earlier file had under the same reference is this one.</summary>
    public bool IsOf(SaleLine[] order, Order imported) =>
        !ReusesReferences
        || IsAtSameInstant(order, imported)
        || (Calendar.DayOf(ClockOf(imported)) == Calendar.DayOf(order[0].At)
            && Between(order[0], imported) <= LongestSitting);

    /// <summary>Times on the clock are compared, because they stay the same when the time zone is corrected.</summary>
    public TimeSpan Between(SaleLine line, Order imported) =>
        (Calendar.ClockAt(line.At) - ClockOf(imported)).Duration();

    /// <summary>
    /// Its reference was imported before for another time, and the user has not said what that means.
    /// </summary>
    public bool IsInDoubt(SaleLine[] order, Order imported) =>
        references is null
            && !IsAtSameInstant(order, imported)
            && order.All(line => Between(line, imported) > LongestSitting);

    /// <param name="rows">Those of the orders that are in doubt.</param>
    public FaultyFile QuestionAbout(List<int> rows) => new(
        [
            .. rows.Order().Take(FaultyFile.MaxListed).Select(row =>
                new FileFault(
                    row,
                    orderColumn,
                    "This reference was imported for another day, or for many hours apart.",
                    Reuse)),
        ],
        rows.Count,
        Reading.Layout);

    private static bool IsAtSameInstant(SaleLine[] order, Order imported) =>
        order.Any(line => line.At == imported.PlacedAt);

    private static int InTime(SaleLine one, SaleLine other) =>
        one.At.CompareTo(other.At) is not 0 and var order ? order : one.Row - other.Row;

    private static bool HasUnlikeLines(SaleLine[] order) =>
        Array.Exists(order, line => (line.Item, line.Quantity) != (order[0].Item, order[0].Quantity));

    private DateTime ClockOf(Order imported) => imported.ClockTime ?? Calendar.ClockAt(imported.PlacedAt);

    private bool RepeatsOrderTotals() =>
        orderColumn is not null
        && Orders.FindAll(HasUnlikeLines) is [_, ..] mixed
        && mixed.TrueForAll(order => Array.TrueForAll(order, line => line.Total == order[0].Total));

    // Nearly every reference of a long file may be an order of one line, and a group for each would double the memory.
    private List<SaleLine[]> Gather(IEnumerable<SaleLine> lines)
    {
        var (all, orders) = (lines.ToArray(), new List<SaleLine[]>());
        Array.Sort(all, (one, other) =>
            string.CompareOrdinal(one.Reference, other.Reference) is not 0 and var order ? order : InTime(one, other));
        for (var (start, end) = (0, 1); start < all.Length; end++)
        {
            if (end == all.Length || all[end].Reference != all[start].Reference)
            {
                orders.AddRange(ReusesReferences ? Apart(all[start..end]) : [all[start..end]]);
                start = end;
            }
        }

        orders.Sort((one, other) => InTime(one[0], other[0]));
        return orders;
    }

    private bool AreDaysApart(DateTimeOffset one, DateTimeOffset other) =>
        (one - other).Duration() > LongestSitting && Calendar.DayOf(one) != Calendar.DayOf(other);

    /// <summary>Parts the lines under one reused reference into orders: by the day, and by any long gap in a day.</summary>
    private List<SaleLine[]> Apart(IEnumerable<SaleLine> lines)
    {
        List<List<SaleLine>> orders = [];
        foreach (var line in lines)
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
