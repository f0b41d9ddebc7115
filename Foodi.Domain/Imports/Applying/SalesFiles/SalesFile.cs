using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Merchants;
using Foodi.Domain.Sales;

namespace Foodi.Domain.Imports.Applying.SalesFiles;

/// <summary>
/// A sales file's lines, gathered into orders. A reference is one order, unless the till reuses it each day.
/// </summary>
internal sealed class SalesFile
{
    private static readonly string[] OfLineOrOrder = ["total", "net", "gross", "revenue", "amount"];

    private readonly HashSet<DateTime> days = [];
    private readonly DateTime from = DateTime.MaxValue;
    private readonly DateTime to = DateTime.MinValue;

    public SalesFile(Layout layout, ImportOptions options, MerchantSummary merchant, DateTimeOffset now)
    {
        // A reference that Foodi has made up holds its day.
        OrderColumn = layout.Columns.GetValueOrDefault(Fields.Order)?.Label;
        References = (OrderColumn is null ? ImportOptions.Unique : options[ImportOptions.References]) switch
        {
            null => ReferenceUse.NotSaid,
            ImportOptions.Daily => ReferenceUse.Daily,
            _ => ReferenceUse.Unique,
        };
        (Calendar, Options) = (merchant.Calendar, options);

        var table = new Table(layout, options);
        var reader = new SaleLineReader(table, merchant, now);
        Orders = Gather(table.Lines.Select(reader.Read).OfType<SaleLine>());
        (Items, Spellings) = ([.. reader.Items], reader.Spellings);
        BarePriceColumn = reader.HasBarePrices ? table.HeaderOf(Fields.SalePrice) : null;
        if ((BarePriceColumn ?? table.HeaderOf(Fields.LineTotal)) is { } total
            && Array.Exists(OfLineOrOrder, total.WithoutTaxRemark().Is)
            && RepeatsOrderTotals())
        {
            table.Notes.Add($"The column \"{total.Text}\" is left out, because it has the total of the whole order.");
            Orders = Orders.ConvertAll(order => Array.ConvertAll(order, line => line with { Total = null }));
        }

        var reused = (
            from order in Orders
            from line in order
            where References == ReferenceUse.NotSaid && AreDaysApart(order[0].At, line.At)
            select (line.Row, FirstRow: order[0].Row)).ToLookup(each => each.Row, each => each.FirstRow);
        foreach (var line in table.Lines.Where(line => reused.Contains(line.Number)))
        {
            var message = $"Row {reused[line.Number].First()} has this reference on another day.";
            table.Fault(line, Fields.Order, message, SalesQuestions.ReuseInFile);
        }

        var times = Orders.SelectMany(order => order).Select(line => line.Time);
        foreach (var (_, clock, _) in times.Where(time => !time.IsDayOnly))
        {
            days.Add(clock.Date);
            (from, to) = (clock < from ? clock : from, clock > to ? clock : to);
        }

        LastTime = times.DefaultIfEmpty().MaxBy(time => time.At);
        (Refusal, Reading) = (table.Refusal, FileReading.Of(table, layout));
    }

    /// <summary>Null if all is well.</summary>
    public FaultyFile? Refusal { get; }

    public FileReading Reading { get; }

    public TradingCalendar Calendar { get; }

    /// <summary>The oldest first, and so are the lines of each.</summary>
    public List<SaleLine[]> Orders { get; }

    /// <summary>That of its latest row.</summary>
    public SaleTime LastTime { get; }

    /// <summary>Everything that its lines name.</summary>
    public List<FileItem> Items { get; }

    /// <inheritdoc cref="SaleLineReader.Spellings"/>
    public IReadOnlyDictionary<string, string> Spellings { get; }

    public ImportOptions Options { get; }

    public ReferenceUse References { get; }

    /// <summary>Null if it has none.</summary>
    public string? OrderColumn { get; }

    /// <summary>Set if its lines' totals are from a column that may have the price of one.</summary>
    public Header? BarePriceColumn { get; }

    /// <summary>Whether it lists the sales around a time, and would therefore have a line that was sold then.</summary>
    public bool Covers(SaleTime time) => days.Contains(time.Clock.Date) && time.Clock >= from && time.Clock <= to;

    private static bool HasUnlikeLines(SaleLine[] order) =>
        Array.Exists(order, line => (line.Item, line.Quantity) != (order[0].Item, order[0].Quantity));

    private static bool IsRefund(SaleLine line) => line.Quantity < 0;

    private bool RepeatsOrderTotals() =>
        OrderColumn is not null
        && Orders.FindAll(HasUnlikeLines) is [_, ..] mixed
        && mixed.TrueForAll(order => Array.TrueForAll(order, line => line.Total == order[0].Total));

    private List<SaleLine[]> Gather(IEnumerable<SaleLine> lines) =>
    [
        .. from line in lines
           orderby line.At, line.Row
           group line by line.Reference into alike
           from order in OrdersIn([.. alike])
           orderby order[0].At, order[0].Row
           select order,
    ];

    // A refund that has its sale's reference counts at its own moment.
    private List<SaleLine[]> OrdersIn(SaleLine[] lines)
    {
        if (!Array.Exists(lines, IsRefund))
        {
            return References == ReferenceUse.Daily ? Apart(lines) : [lines];
        }

        var moments = lines.GroupBy(line => line.At).ToLookup(moment => moment.All(IsRefund));
        SaleLine[] sold = [.. moments[false].SelectMany(moment => moment)];
        return
        [
            .. sold is [] ? [] : References == ReferenceUse.Daily ? Apart(sold) : [sold],
            .. moments[true].Select(moment => moment.ToArray()),
        ];
    }

    private bool AreDaysApart(DateTimeOffset one, DateTimeOffset other) =>
        (one - other).Duration() > SaleIdentity.LongestSitting && Calendar.DayOf(one) != Calendar.DayOf(other);

    /// <summary>Parts the lines under one reused reference into orders: by the day, and by any long gap in a day.</summary>
    private List<SaleLine[]> Apart(IEnumerable<SaleLine> lines)
    {
        List<List<SaleLine>> orders = [];
        foreach (var line in lines)
        {
            if (orders is not [.., [var first, ..]]
                || line.At - first.At > SaleIdentity.LongestSitting
                || Calendar.DayOf(line.At) != Calendar.DayOf(first.At))
            {
                orders.Add([]);
            }

            orders[^1].Add(line);
        }

        return orders.ConvertAll(order => order.ToArray());
    }
}
