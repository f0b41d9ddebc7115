using Foodi.Domain.Orders;
using Foodi.Domain.Sales.Matching;
using Foodi.Domain.Sales.Totals;

namespace Foodi.Domain.Sales;

/// <summary>
/// The one way in for another till's sales, from a file, the API or a connector. A sale is a statement: the same again
/// changes nothing, and a changed one applies the difference. It has happened, so no shortage refuses it.
/// </summary>
internal sealed class SaleRecorder
{
    private readonly List<Order> unsaved = [];
    private readonly SoldStock stock;
    private readonly ISalesBook book;
    private readonly string source;
    private readonly Stamp by;
    private readonly SaleChange change;
    private Dictionary<int, TillItem> itemsById = [];

    private SaleRecorder(ISalesBook book, string source, TillItems items, Stamp by)
    {
        (this.book, this.source, Items, this.by) = (book, source, items, by);
        stock = new SoldStock(book.Stock);
        change = new SaleChange(id => itemsById[id]);
        Identity = new SaleIdentity(book.Merchant.Calendar);
        Totals = new DayTotals(book, this);
    }

    public TillItems Items { get; }

    public SaleIdentity Identity { get; }

    public DayTotals Totals { get; }

    public BookedLines Lines { get; private set; } = null!;

    /// <summary>
    /// Items that are now found on the menu have their waiting sales caught up, so read orders after this.
    /// </summary>
    /// <param name="lines">All that will be recorded.</param>
    /// <param name="itemsOfFiles">By id, the items that files had on the same sales.</param>
    public static async Task<SaleRecorder> Open(
        ISalesBook book,
        string source,
        IEnumerable<StatedLine> lines,
        Stamp by,
        IReadOnlyDictionary<int, TillItem>? itemsOfFiles = null)
    {
        var items = await TillItems.Open(book, source, lines, itemsOfFiles);
        var recorder = new SaleRecorder(book, source, items, by);
        await recorder.CatchUp(items.NewlyMatched);
        recorder.itemsById = items.All.ToDictionary(item => item.Id);
        recorder.Lines = new BookedLines(items, await LineMeanings.Open(book, items.All, item => item.Match));
        return recorder;
    }

    /// <summary>Brings the sales that are in the books in line with items whose matches have changed.</summary>
    public static async Task<Refusal?> Follow(ISalesBook book, IReadOnlyCollection<TillItem> changed, Stamp by)
    {
        var recorder = await Open(book, SaleKey.File, [], by);
        await recorder.CatchUp(changed);
        return (await recorder.Finish()).Refusal;
    }

    /// <param name="refunded">The sales whose recipes its refunded lines go by.</param>
    public Order Add(StatedSale sale, IEnumerable<Order> refunded)
    {
        var lines = Lines.Of(sale, refunded).FindAll(line => line.Measure != 0);
        var clock = sale.Lines is [{ Time: { } first }, ..] ? first.Clock
            : sale.SoldAt > by.At ? StatedTimeOf(sale)
            : default(DateTime?);
        return Add(new SaleKey(source, sale.Reference, sale.Series), clock, MomentOf(sale), lines, sale.IsCancelled);
    }

    /// <summary>Keeps an order from a file out of stock and sales, until the user says whether a till has it too.</summary>
    public async Task Hold(Order imported)
    {
        await Restate(imported, imported.PlacedAt, imported.OutsideLines(), isCancelled: true);
        imported.NoteNamesake(NamesakeMeaning.InQuestion);
    }

    /// <summary>Takes a till's statement of the whole sale.</summary>
    public async Task<SaleOutcome> Amend(Order known, StatedSale sale, IEnumerable<Order> refunded)
    {
        var before = await ReadLines(known);
        var lines = sale is { IsCancelled: true, Lines: [] }
            ? null
            : change.Whole(before, Lines.Of(sale, refunded).FindAll(line => line.Measure != 0));

        // A sale from a clock that is ahead was put at the time when it arrived, and stays there.
        var keepsTime = MomentOf(sale) == known.PlacedAt || StatedTimeOf(sale) == known.ClockTime;
        if (lines is null && keepsTime && sale.IsCancelled == (known.Status == OrderStatus.Voided))
        {
            return AsItWas(before);
        }

        await Restate(known, keepsTime ? known.PlacedAt : MomentOf(sale), lines ?? before, sale.IsCancelled);
        if (SaleChange.Lowers(before, lines ?? before))
        {
            known.NoteLowered();
        }

        return SaleOutcome.Changed;
    }

    /// <summary>Makes an order that came in a file the till's own, as the till states it.</summary>
    public async Task<SaleOutcome> TakeOver(Order imported, StatedSale sale, IEnumerable<Order> refunded)
    {
        // Version 0.1.0 did not keep what its lines took, so they cannot be given back.
        if (imported.Lines.Any(line => line.ItemId is null))
        {
            return SaleOutcome.Unchanged;
        }

        // A file with dates alone has a sale and its refund of that day in one order.
        var refunds = sale.LeavesOutRefunds ? imported.StandingLines().FindAll(line => line.Measure < 0) : [];
        var key = new SaleKey(SaleKey.File, imported.Reference!, FormattableString.Invariant($"of {imported.Number}"));
        var (clock, soldAt) = (imported.ClockTime, imported.PlacedAt);
        book.Change(imported);
        imported.HandOver(new SaleKey(source, sale.Reference, sale.Series));
        await Amend(imported, sale, refunded);
        if (refunds is not [])
        {
            var isHeld = imported.IsLowered || sale.IsCancelled;
            Add(key, clock, soldAt, refunds, isHeld).NoteNamesake(isHeld ? NamesakeMeaning.InQuestion : null);
        }

        return SaleOutcome.Changed;
    }

    /// <summary>Takes what a file says of an order, which is only of the dishes and the times that it has.</summary>
    public async Task<SaleOutcome> Merge(
        Order known,
        StatedSale part,
        List<SaleTime> times,
        OrderParts parts,
        FileVoids voids)
    {
        var (before, wasCancelled) = (await ReadLines(known), known is { Status: OrderStatus.Voided, IsHeld: false });
        before = part.IsDayTotals ? before.ConvertAll(line => line.AsStated()) : before;
        var (outcome, lines) = change.Partial(
            before,
            wasCancelled,
            Lines.Of(part, refunded: [known]),
            (recorded, stated) => parts.Restated(known, recorded, times, stated));
        if (outcome == SaleOutcome.InDoubt)
        {
            return outcome;
        }

        // A file says that an order is cancelled by voiding every line of it. What a person took back needs a change.
        var isCancelled = lines is [] && before.Count == known.Lines.Count;
        var wasVoidedByFile = wasCancelled && known.VoidKnownUntil is not null;
        if ((outcome == SaleOutcome.Unchanged && !wasVoidedByFile) || (isCancelled && wasCancelled))
        {
            return AsItWas(before);
        }

        if (isCancelled != wasCancelled && voids.Overrules(known) is var overrules and not true)
        {
            return overrules is null ? SaleOutcome.VoidInDoubt : AsItWas(before);
        }

        var start = Identity.TimeOf(known);
        var beginsEarlier = !isCancelled
            && times[0].At < start.At
            && !Identity.Agree(times[0], start)
            && known.Lines.All(line => line.ClockTime is not null);
        var soldAt = beginsEarlier ? MomentOf(part) : known.PlacedAt;
        await Restate(known, soldAt, isCancelled ? before : lines, isCancelled || known.IsHeld);
        if (isCancelled != wasCancelled)
        {
            await voids.Note(known);
            known.NoteNamesake(known.IsHeld ? null : known.Namesake);
        }

        if (beginsEarlier)
        {
            known.BeginAt(times[0].Clock);
        }

        return SaleOutcome.Changed;
    }

    /// <summary>Gives back what a sale in the books took, and takes what it now does.</summary>
    public async Task Restate(Order known, DateTimeOffset soldAt, List<OutsideLine> lines, bool isCancelled)
    {
        var before = await ReadLines(known);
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
        await Totals.Settle();
        return await stock.Enter(by);
    }

    private static DateTime StatedTimeOf(StatedSale sale) =>
        DateTimeOffset.FromUnixTimeMilliseconds(sale.SoldAt.ToUnixTimeMilliseconds()).DateTime;

    // Every database keeps milliseconds exactly.
    private DateTimeOffset MomentOf(StatedSale sale) =>
        sale.SoldAt < by.At ? DateTimeOffset.FromUnixTimeMilliseconds(sale.SoldAt.ToUnixTimeMilliseconds()) : by.At;

    private Order Add(SaleKey key, DateTime? clock, DateTimeOffset soldAt, List<OutsideLine> lines, bool isCancelled)
    {
        var order = Order.FromAnotherTill(book.Merchant, key, clock, by);
        order.Restate(soldAt, lines, isCancelled, by);
        Count(order, lines, sign: 1);
        unsaved.Add(order);
        return order;
    }

    private async Task CatchUp(IReadOnlyCollection<TillItem> changed)
    {
        var past = new PastSales(book, Items.Matcher, stock);
        await past.Follow(changed);
        foreach (var soldAt in past.Moments)
        {
            Totals.NoteChangeAt(soldAt);
        }
    }

    /// <summary>Also reads their items, which may be those of another source.</summary>
    private async Task<List<OutsideLine>> ReadLines(Order known)
    {
        var lines = known.OutsideLines();
        var unread = lines.SelectMany(StoredLists.ItemsOf).Where(id => !itemsById.ContainsKey(id));
        foreach (var (id, item) in await book.Items(unread))
        {
            itemsById[id] = item;
        }

        return lines;
    }

    // Its waiting lines may have been caught up as the recorder was opened.
    private SaleOutcome AsItWas(List<OutsideLine> lines) =>
        lines.Exists(line => Items.NewlyMatched.Contains(itemsById[line.ItemId]))
            ? SaleOutcome.Changed
            : SaleOutcome.Unchanged;

    private void Count(Order order, List<OutsideLine> lines, int sign)
    {
        var standing = order.Status == OrderStatus.Voided ? [] : lines;
        Totals.NoteChange(order, standing, sign);
        foreach (var line in standing)
        {
            var portions = sign * OutsideLine.PortionsIn(line.Measure);
            stock.Add(
                line.Meaning.ProductId,
                line.Meaning.PortionNeeds,
                sign * line.Measure,
                order.PlacedAt,
                order.Number);
            itemsById[line.ItemId].Count(portions);
            foreach (var id in StoredLists.ReadOptions(line.Options))
            {
                itemsById[id].Count(portions);
            }

            if (line is { UnitPrice: > 0, Options: null, Itemised: 0 } && sign > 0)
            {
                itemsById[line.ItemId].NotePrice(book.Merchant.Currency.Round(line.UnitPrice.Value));
            }
        }
    }
}
