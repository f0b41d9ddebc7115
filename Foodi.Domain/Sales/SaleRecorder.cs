using Foodi.Domain.Orders;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Sales;

/// <summary>
/// The one way in for another till's sales, from a file, the API or a connector. A sale is a statement: the same again
/// changes nothing, and a changed one applies the difference. It has happened, so no shortage refuses it.
/// </summary>
internal sealed class SaleRecorder
{
    private readonly List<Order> unsaved = [];
    private readonly SoldStock stock = new();
    private readonly ISalesBook book;
    private readonly string source;
    private readonly Stamp by;
    private Dictionary<int, TillItem> itemsById = [];
    private LineMeanings meanings = null!;
    private ILookup<string?, Order> recorded = Array.Empty<Order>().ToLookup(order => order.Reference);

    private SaleRecorder(ISalesBook book, string source, TillItems items, Stamp by) =>
        (this.book, this.source, Items, this.by) = (book, source, items, by);

    public TillItems Items { get; }

    /// <summary>
    /// Items that are now found on the menu have their waiting sales caught up, so read orders after this.
    /// </summary>
    /// <param name="lines">All that will be recorded.</param>
    public static async Task<SaleRecorder> Open(ISalesBook book, string source, IEnumerable<StatedLine> lines, Stamp by)
    {
        var recorder = new SaleRecorder(book, source, await TillItems.Open(book, source, lines), await book.Stock.InOrder(by));
        await new PastSales(book, recorder.Items.Matcher, recorder.stock).Follow(recorder.Items.NewlyMatched);
        recorder.itemsById = recorder.Items.All.ToDictionary(item => item.Id);
        recorder.meanings = await LineMeanings.Open(book, recorder.Items.All, item => item.Match);
        return recorder;
    }

    /// <summary>
    /// Whether an order from another source is this same sale, as when a till is connected after its exports have been
    /// imported. Any two tills may have an order 77, so a plain number must also have the same time.
    /// </summary>
    public static bool IsSameSale(Order other, string source, string reference, DateTimeOffset soldAt) =>
        (other.Source == SaleKey.File || source == SaleKey.File)
        && (other.PlacedAt - soldAt).Duration()
            <= (reference.All(char.IsAsciiDigit) ? TimeSpan.FromMinutes(1) : TimeSpan.FromDays(2));

    /// <summary>Records sales that their references identify.</summary>
    /// <param name="isKept">Says which of the sales that are not in the books are worth an order.</param>
    public async Task<List<(Order Order, SaleOutcome Outcome)>> Record(
        IReadOnlyList<StatedSale> sales,
        Func<StatedSale, bool> isKept)
    {
        var references = sales.SelectMany(sale => sale.Refunds.Append(sale.Reference)).Distinct();
        recorded = (await book.OrdersUnder([.. references])).ToLookup(order => order.Reference);
        List<(Order, SaleOutcome)> outcomes = [];
        foreach (var sale in sales.Reverse().DistinctBy(sale => (sale.Reference, sale.Series)).OrderBy(sale => sale.SoldAt))
        {
            var others = recorded[sale.Reference];
            if (others.FirstOrDefault(order => (order.Source, order.Series) == (source, sale.Series)) is { } known)
            {
                outcomes.Add((known, await Amend(known, sale)));
            }
            else if (others.FirstOrDefault(order => IsSameSale(order, source, sale.Reference, sale.SoldAt)) is { } imported)
            {
                // The file's lines stand, but only the till can know that the sale has been cancelled since.
                var cancels = sale.IsCancelled && imported.Lines.All(line => line.ItemId is not null);
                outcomes.Add(
                    (
                        imported,
                        cancels
                            ? await Amend(imported, sale with { Lines = [], SoldAt = imported.PlacedAt })
                            : SaleOutcome.Unchanged));
            }
            else if (isKept(sale))
            {
                outcomes.Add((Add(sale), SaleOutcome.Created));
            }
        }

        return outcomes;
    }

    /// <param name="clockTime">For a file, the time as it gave it.</param>
    public Order Add(StatedSale sale, DateTime? clockTime = null)
    {
        var lines = LinesOf(sale).FindAll(line => line.Measure != 0);
        var key = new SaleKey(source, sale.Reference, sale.Series);
        var order = Order.FromAnotherTill(
            book.Merchant,
            key,
            clockTime ?? (sale.SoldAt > by.At ? StatedTimeOf(sale) : null),
            by);
        order.Restate(MomentOf(sale), lines, sale.IsCancelled, by);
        Count(order, lines, sign: 1);
        unsaved.Add(order);
        return order;
    }

    public async Task<SaleOutcome> Amend(Order known, StatedSale sale)
    {
        var (before, stated) = (known.OutsideLines(), LinesOf(sale));
        var lines = sale.IsPartial ? SaleChange.Partial(known, stated)
            : sale is { IsCancelled: true, Lines: [] } ? null
            : SaleChange.Whole(known, stated.FindAll(line => line.Measure != 0));

        // A file says that an order is cancelled by voiding every line of it, and an older one does not take that back.
        if (sale.IsPartial
            && (lines is null ? known.Status == OrderStatus.Voided : lines is [] && before.Count == known.Lines.Count))
        {
            (sale, lines) = (sale with { IsCancelled = true }, null);
        }

        // A sale from a clock that is ahead was put at the time when it arrived, and stays there.
        var keepsTime = sale.IsPartial || MomentOf(sale) == known.PlacedAt || StatedTimeOf(sale) == known.ClockTime;
        if (lines is null && keepsTime && sale.IsCancelled == (known.Status == OrderStatus.Voided))
        {
            return before.Exists(line => Items.NewlyMatched.Any(item => item.Id == line.ItemId))
                ? SaleOutcome.Changed
                : SaleOutcome.Unchanged;
        }

        await Restate(known, keepsTime ? known.PlacedAt : MomentOf(sale), lines ?? before, sale.IsCancelled);
        return SaleOutcome.Changed;
    }

    /// <summary>Gives back what a sale in the books took, and takes what it now does.</summary>
    public async Task Restate(Order known, DateTimeOffset soldAt, List<OutsideLine> lines, bool isCancelled)
    {
        var before = known.OutsideLines();
        var named = before.SelectMany(line => StoredLists.ReadOptions(line.Options).Append(line.ItemId));
        foreach (var (id, item) in await book.Items(named.Except(itemsById.Keys)))
        {
            itemsById[id] = item;
        }

        book.Change(known);
        Count(known, before, sign: -1);
        known.Restate(soldAt, lines, isCancelled, by);
        Count(known, lines, sign: 1);
    }

    /// <summary>Writes the new orders so far, so that they need not be kept in memory.</summary>
    public async Task SaveOrders()
    {
        await book.Add(unsaved);
        unsaved.Clear();
    }

    /// <summary>Takes the stock, for all the sales at once.</summary>
    public async Task<Result<List<StockSold>>> Finish()
    {
        await SaveOrders();
        return await stock.Enter(book.Stock, by);
    }

    private static DateTime StatedTimeOf(StatedSale sale) =>
        DateTimeOffset.FromUnixTimeMilliseconds(sale.SoldAt.ToUnixTimeMilliseconds()).DateTime;

    // Every database keeps milliseconds exactly.
    private DateTimeOffset MomentOf(StatedSale sale) =>
        sale.SoldAt < by.At ? DateTimeOffset.FromUnixTimeMilliseconds(sale.SoldAt.ToUnixTimeMilliseconds()) : by.At;

    private void Count(Order order, List<OutsideLine> lines, int sign)
    {
        foreach (var line in order.Status == OrderStatus.Voided ? [] : lines)
        {
            var portions = sign * OutsideLine.PortionsIn(line.Measure);
            stock.Add(line.Meaning.ProductId, line.Meaning.Takes, sign * line.Measure, order.PlacedAt);
            itemsById[line.ItemId].Count(portions);
            foreach (var id in StoredLists.ReadOptions(line.Options))
            {
                itemsById[id].Count(portions);
            }

            if (line is { UnitPrice: > 0, Options: null } && sign > 0)
            {
                itemsById[line.ItemId].NotePrice(book.Merchant.Currency.Round(line.UnitPrice.Value));
            }
        }
    }

    // Whole portions that are alike make one line, since some tills write a row for each.
    private List<OutsideLine> LinesOf(StatedSale sale)
    {
        List<OutsideLine> lines = [];
        Dictionary<(int, string?, decimal?, int), int>? places = sale.Lines.Count > 1 ? [] : null;
        foreach (var line in sale.Lines.Select(LineOf).Select(line => line.Measure < 0 ? AsRefunded(line, sale) : line))
        {
            var alike = (line.ItemId, line.Options, line.UnitPrice, Math.Sign(line.Measure));
            if (line.Measure % 1 == 0 && places?.TryAdd(alike, lines.Count) == false
                && Math.Abs(lines[places[alike]].Measure + line.Measure) <= StatedLine.MaxQuantity)
            {
                lines[places[alike]] = line with { Measure = lines[places[alike]].Measure + line.Measure };
            }
            else
            {
                lines.Add(line);
            }
        }

        return lines;
    }

    // A refund gives back what its sale took, whatever the recipe has become.
    private OutsideLine AsRefunded(OutsideLine line, StatedSale refund) => (
        from reference in refund.Refunds
        from order in recorded[reference]
        where (order.Source, order.Series) == (source, refund.Series)
        from sold in order.OutsideLines()
        where (sold.ItemId, sold.Options, sold.Meaning.ProductId) == (line.ItemId, line.Options, line.Meaning.ProductId)
        select line with { Meaning = line.Meaning with { Takes = sold.Meaning.Takes } }).FirstOrDefault(line);

    private OutsideLine LineOf(StatedLine line)
    {
        var itemId = Items[line.Item].Id;
        var options = line.Modifiers is []
            ? null
            : StoredLists.WriteOptions(line.Modifiers.Select(one => Items[one, line.Item].Id));
        var portions = Math.Abs(OutsideLine.PortionsIn(line.Quantity));
        var price = line.Total is { } total && portions > 0 ? Currency.RoundCost(total / portions) : (decimal?)null;
        return new OutsideLine(itemId, options, line.Quantity, price, meanings.Of(itemId, options))
        {
            IsAsListed = line.IsAsListed && price is not null,
        };
    }
}
