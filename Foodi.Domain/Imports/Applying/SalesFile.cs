using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Merchants;

namespace Foodi.Domain.Imports.Applying;

/// <summary>
/// A sales file's lines, gathered into orders. A reference is one order, unless the till reuses it each day.
/// </summary>
internal sealed class SalesFile
{
    /// <summary>A table may stay open past midnight, but not until tomorrow's lunch.</summary>
    private static readonly TimeSpan LongestNight = TimeSpan.FromHours(6);

    private static readonly Question Reuse = new(
        ImportOptions.References,
        "Does the till start its order numbers again each day?",
        [new(ImportOptions.Daily, "Yes, they are other orders"), new(ImportOptions.Unique, "No, it is the same order")]);

    private readonly string? references;
    private readonly Layout layout;

    public SalesFile(Layout layout, ImportOptions options, MerchantSummary merchant, DateTimeOffset now)
    {
        (this.layout, references) = (layout, options[ImportOptions.References]);
        Zone = TimeZoneInfo.FindSystemTimeZoneById(merchant.TimeZone);
        Table = new Table(layout, options);
        Orders =
        [
            .. Table.Lines
                .Select(line => SaleLine.Read(Table, line, merchant.Currency, Zone, now))
                .OfType<SaleLine>()
                .GroupBy(line => (line.Reference, references == ImportOptions.Daily ? DayOf(line.At) : default))
                .Select(lines => lines.ToArray()),
        ];
        foreach (var order in Orders)
        {
            foreach (var line in order.Where(line => IsInDoubt(order[0].At, line.At)))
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

    public TimeZoneInfo Zone { get; }

    public List<SaleLine[]> Orders { get; }

    /// <summary>Whether a sale under an order's reference is of that order.</summary>
    public bool IsOf(SaleLine[] order, RecordedSale sale) => sale.WasImported
        ? references != ImportOptions.Daily || DayOf(sale.PlacedAt) == DayOf(order[0].At)
        : (sale.PlacedAt - order[0].At).Duration() < TimeSpan.FromSeconds(1);

    /// <summary>
    /// The orders whose references were imported before on another day, until the user says what that means.
    /// </summary>
    public FaultyFile? ObjectionTo(ILookup<string, RecordedSale> recorded)
    {
        var column = layout.Columns[Fields.Order].Label;
        var faults = (
            from order in Orders
            where recorded[order[0].Reference].Any(sale => sale.WasImported && IsInDoubt(sale.PlacedAt, order[0].At))
            select new FileFault(
                order[0].Line.Number,
                column,
                "This reference was imported for another day.",
                Reuse)).ToList();
        return faults is []
            ? null
            : new FaultyFile([.. faults.Take(FaultyFile.MaxListed)], faults.Count, layout.Describe());
    }

    private bool IsInDoubt(DateTimeOffset one, DateTimeOffset other) =>
        references is null && (one - other).Duration() > LongestNight && DayOf(one) != DayOf(other);

    private DateTime DayOf(DateTimeOffset at) => TimeZoneInfo.ConvertTime(at, Zone).Date;
}
