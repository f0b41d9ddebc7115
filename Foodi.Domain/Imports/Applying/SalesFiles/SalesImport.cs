using System.Globalization;
using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Orders;
using Foodi.Domain.Sales;
using Foodi.Domain.Sales.Totals;

namespace Foodi.Domain.Imports.Applying.SalesFiles;

/// <summary>
/// Finds which of a file's orders are in the books, and states each to the <see cref="SaleRecorder"/>.
/// </summary>
internal sealed class SalesImport(IImportBook book, SalesFile file, Tally tally, Stamp by)
{
    private const int Chunk = 1000;

    /// <summary>More than a sitting and a corrected time zone together can put between an order and itself.</summary>
    private static readonly TimeSpan Nearby = TimeSpan.FromDays(3);

    private readonly HashSet<long> claimed = [];
    private readonly List<FileFault> doubts = [];
    private readonly DaysSoldTwice soldTwice = new(file.Calendar);
    private SaleRecorder recorder = null!;
    private SalesReport report = null!;
    private OrderParts parts = null!;
    private FileVoids voids = null!;
    private RefundedAtTills refunds = null!;
    private bool hasPricesOfOne;

    private Repeat Repeats => (file.Options[ImportOptions.Repeats], file.Options[ImportOptions.References]) switch
    {
        (ImportOptions.Same, _) => Repeat.Same,
        (ImportOptions.More, _) or (_, ImportOptions.Continued) => Repeat.More,
        _ => Repeat.NotSaid,
    };

    public async Task<Refusal?> Run()
    {
        var named = file.Items.Select(item => new StatedLine(item.Dish, 0, null, item.Modifiers));
        recorder = await SaleRecorder.Open(book.Sales, SaleKey.File, named, by);
        report = new SalesReport(tally, recorder.Items, file.Calendar, by.At);
        parts = new OrderParts(recorder.Identity, file.Covers, Repeats);
        var voidsAnswer = file.Options[ImportOptions.Voids] is { } answer ? answer == ImportOptions.Replace : (bool?)null;
        voids = new FileVoids(file.LastTime, book.Sales.LastImportedAt, voidsAnswer);
        refunds = new RefundedAtTills(book.Sales, await book.ConnectedSources());
        SettlePrices();
        foreach (var orders in tally.Through(file.Orders, 0, 90).Chunk(Chunk))
        {
            await Take(orders);
        }

        await SettleTotals();
        if (doubts is not [])
        {
            var listed = doubts.OrderBy(doubt => doubt.Row).Take(FaultyFile.MaxListed);
            return new FaultyFile([.. listed], doubts.Count, file.Reading.Layout);
        }

        var sold = await recorder.Finish();
        var stock = sold.IsRefused ? [] : sold.Value;
        report.Close(file.Items, stock, await book.WhenOpened(stock.ConvertAll(each => each.Ingredient.Id)));
        return sold.Refusal;
    }

    private void SettlePrices()
    {
        var lines = file.Orders.SelectMany(order => order);
        if (file.BarePriceColumn is not { } column
            || lines.Where(BarePrices.Matters).MinBy(line => line.Row) is not { } first)
        {
            return;
        }

        var areOfOne = file.Options[ImportOptions.PricePer] is { } answer
            ? answer == ImportOptions.PerUnit
            : BarePrices.AreOfOne(lines, line => recorder.Lines.Of(line.AsStated()), book.Merchant.Currency);
        hasPricesOfOne = areOfOne == true;
        tally.Notes.Add($"\"{column.Text}\" is read as the price of {(hasPricesOfOne ? "one portion" : "the whole line")}.");
        if (areOfOne is null)
        {
            const string Message = "This could be the price of one, or the total of the line.";
            doubts.Add(new FileFault(first.Row, column.Label, Message, SalesQuestions.PricePer(column.Label)));
        }
    }

    private async Task SettleTotals()
    {
        foreach (var (day, row, earlier) in await soldTwice.Find(recorder.Totals))
        {
            // The answer is to the days that were asked about, which those that have one already were not.
            var (name, meaning) = (DayTotals.ReferenceOf(day), (earlier, file.Options[ImportOptions.Totals]) switch
            {
                (TotalsMeaning.InQuestion, ImportOptions.Same) => TotalsMeaning.Inclusive,
                (TotalsMeaning.InQuestion, ImportOptions.Other) => TotalsMeaning.Separate,
                _ => earlier,
            });
            recorder.Totals.Answer(day, meaning);
            if (meaning == TotalsMeaning.InQuestion)
            {
                doubts.Add(new FileFault(row, null, $"{name} has both totals and itemised sales.", SalesQuestions.Totals));
            }
            else if (meaning == TotalsMeaning.Inclusive)
            {
                tally.Notes.Add("The totals of these days include their itemised sales, which count once", name);
            }
        }
    }

    private async Task Take(SaleLine[][] orders)
    {
        List<string> references = [.. orders.Select(order => order[0].Reference).Distinct()];
        var within = file.References == ReferenceUse.Daily
            ? (orders[0][0].At - Nearby, orders[^1][0].At + Nearby)
            : default((DateTimeOffset, DateTimeOffset)?);

        // A till's sale, or one that an earlier version imported, has its reference as it was written.
        var written = references.Select(file.Spellings.GetValueOrDefault).OfType<string>();
        var recorded = (await book.Sales.OrdersUnder([.. references, .. written], within))
            .ToLookup(order => SaleIdentity.Unformatted(order.Reference!));
        var own = await book.OwnOrders(references);
        foreach (var lines in orders)
        {
            if (own.TryGetValue(lines[0].Reference, out var placedAt)
                && (placedAt - lines[0].At).Duration() < TimeSpan.FromSeconds(1))
            {
                report.AddRecordedElsewhere(lines);
            }
            else
            {
                await Take(lines, [.. recorded[lines[0].Reference]]);
            }
        }

        await recorder.SaveOrders();
    }

    /// <param name="others">Every source's orders under its reference.</param>
    private async Task Take(SaleLine[] lines, List<Order> others)
    {
        var (first, identity) = (lines[0], recorder.Identity);
        var (times, sale) = (lines.Select(line => line.Time).Distinct().ToList(), SaleOf(lines, first));
        var refunded = others.FindAll(other => sale.IsRefund && refunds.LeavesRefundsToFiles(other));
        var stated = others.Where(other => other.Source != SaleKey.File).Except(refunded)
            .ToLookup(other => identity.OfFileAndTill(first.Reference, times, sale.IsRefund, other.PlacedAt));

        // A refund of a till's sale is an order of its own, also where a date alone gives both one moment.
        var isOfTill = !sale.IsRefund && stated.Contains(Likeness.Same);
        var imported = others.Where(other => other.Source == SaleKey.File && !claimed.Contains(other.Id))
            .Where(other => !isOfTill || !SaleIdentity.IsRefund(other))
            .ToLookup(other => identity.OfFiles(times, sale.IsRefund, other, file.References));
        var isAlike = stated[Likeness.InDoubt].Any(other => SharesDish(sale, other));
        var tillNumbers = file.Options[ImportOptions.TillNumbers];

        // What agrees in time goes before what only the user's word for all references makes the same.
        var own = imported[Likeness.Same]
            .Where(other => identity.OfFiles(times, sale.IsRefund, other, ReferenceUse.NotSaid) == Likeness.Same)
            .ToList();
        var isOwn = own is not [];
        if (own.Exists(other => other.Namesake == NamesakeMeaning.Same)
            || (!isOwn && (stated.Contains(Likeness.Same) || (isAlike && tillNumbers == ImportOptions.Same))))
        {
            await TakeRefundsOnly(lines, stated[Likeness.Same].Concat(stated[Likeness.InDoubt]), others);
        }
        else if (!isOwn && isAlike && tillNumbers is null)
        {
            Ask(first, "A till has sent a sale with this number, at another time.", SalesQuestions.TillNumbers);
        }
        else if (imported.Contains(Likeness.Same))
        {
            await Merge(lines, times, [.. imported[Likeness.Same]], mayBeOfTill: isAlike || isOfTill);
        }
        else if (imported.Contains(Likeness.InDoubt))
        {
            const string Message = "This reference was imported for another day, or for many hours apart.";
            Ask(first, Message, SalesQuestions.ReuseBetweenFiles);
        }
        else if (Array.Exists(lines, line => line.Quantity != 0))
        {
            var namesakes = others.FindAll(other => other.Source == SaleKey.File);
            var ofTill = refunded.MinBy(other => (other.PlacedAt - first.At).Duration());
            var isHeld = ofTill is not null && await refunds.MayHaveStated(ofTill, first.At);
            var added = recorder.Add(
                sale with { Series = SeriesFor(sale, first, namesakes), IsCancelled = isHeld },
                refunded: ofTill is null ? namesakes : [.. namesakes, ofTill]);
            added.NoteNamesake(isHeld ? NamesakeMeaning.InQuestion : isAlike ? NamesakeMeaning.Other : null);
            report.Add(lines, SaleOutcome.Created, added, OrderStatus.Confirmed);
            if (!isHeld)
            {
                soldTwice.Add(first);
            }
        }
    }

    /// <summary>For an order that a till has stated.</summary>
    private async Task TakeRefundsOnly(SaleLine[] lines, IEnumerable<Order> stated, List<Order> others)
    {
        var sold = Array.FindAll(lines, line => line.Quantity >= 0);
        var refunded = Array.FindAll(lines, line => line.Quantity < 0);
        if (sold is [] || stated.FirstOrDefault(refunds.LeavesRefundsToFiles) is not { } ofTill)
        {
            report.AddRecordedElsewhere(lines);
            return;
        }

        report.AddRecordedElsewhere(sold);
        refunds.Compare(ofTill, recorder.Lines.Of(SaleOf(sold, sold[0]), refunded: []));
        if (refunded is not [])
        {
            await Take(refunded, others);
        }
    }

    /// <param name="mayBeOfTill">A till has sent a sale that may be the same.</param>
    private async Task Merge(SaleLine[] lines, List<SaleTime> times, List<Order> known, bool mayBeOfTill)
    {
        var (first, isRefund) = (lines[0], Array.TrueForAll(lines, line => line.Quantity < 0));
        var same = known.MinBy(order => (
            SaleIdentity.IsRefund(order) != isRefund,
            SaleIdentity.Between(first.Time, recorder.Identity.TimeOf(order)),
            order.Id))!;
        claimed.Add(same.Id);
        var (stated, before) = (WithoutLinesOfVersion01(lines, known), same.IsHeld ? OrderStatus.Confirmed : same.Status);
        var outcome = stated is []
            ? SaleOutcome.Unchanged
            : await recorder.Merge(same, SaleOf(stated, first), times, parts, voids);
        if (outcome == SaleOutcome.InDoubt)
        {
            Ask(first, "This order was imported with the same dish at another time.", SalesQuestions.Repeats);
            return;
        }

        if (outcome == SaleOutcome.VoidInDoubt)
        {
            var was = before == OrderStatus.Voided ? "voided" : "sold";
            Ask(first, $"Another file, which may be the newer, has order {first.Reference} as {was}.", SalesQuestions.Voids);
            return;
        }

        if (mayBeOfTill && before == OrderStatus.Voided && same is { Status: OrderStatus.Confirmed, Namesake: null })
        {
            await recorder.Hold(same);
        }

        report.Add(lines, outcome, same, before);
        if (same.Status != OrderStatus.Voided)
        {
            soldTwice.Add(first);
        }
    }

    private StatedSale SaleOf(IEnumerable<SaleLine> lines, SaleLine first) =>
        new(first.Reference, first.At, [.. lines.Select(AsStated)])
        {
            IsDayTotals = file.OrderColumn is null && first.Time.IsDayOnly,
        };

    private StatedLine AsStated(SaleLine line) =>
        (hasPricesOfOne ? line with { Total = line.Total * Math.Abs(line.Quantity) } : line).AsStated();

    private bool SharesDish(StatedSale sale, Order other) =>
        sale.Lines.Any(line => SaleIdentity.MayHave(other, recorder.Lines.Of(line).Meaning.ProductId));

    // A series only has to differ from those of the other orders under its reference.
    private string SeriesFor(StatedSale sale, SaleLine first, List<Order> namesakes)
    {
        var isShared = file.References == ReferenceUse.Daily || sale.IsRefund;
        var series = isShared ? first.Time.Clock.ToString("s", CultureInfo.InvariantCulture) : "";
        while (namesakes.Exists(other => other.Series == series))
        {
            series += "+";
        }

        return series;
    }

    private void Ask(SaleLine first, string message, Question question) =>
        doubts.Add(new FileFault(first.Row, file.OrderColumn, message, question));

    // Version 0.1.0 kept neither a line's item nor what it took, so its lines stay as they are.
    private List<SaleLine> WithoutLinesOfVersion01(SaleLine[] lines, List<Order> known)
    {
        var oldLines =
            known.SelectMany(order => order.Lines).Where(line => line.ItemId is null).ToLookup(line => line.ProductId);
        var (stated, byDish) = (lines.ToList(), oldLines.Count == 0 ? [] : lines.GroupBy(OldDishOf));
        foreach (var dish in byDish.Where(dish => dish.Key is not null))
        {
            stated.RemoveAll(dish.Contains);
            if (dish.Sum(line => line.Quantity) != oldLines[dish.Key].Sum(line => line.Quantity))
            {
                tally.Notes.Add(
                    "These orders were imported with other quantities, and stay as they were",
                    lines[0].Reference);
            }
        }

        return stated;

        int? OldDishOf(SaleLine line) => recorder.Items.Matcher.Find(line.Item.Dish.Sku, line.Item.PlainName)
            .Select(dish => (int?)dish.Id)
            .Prepend(recorder.Items[line.Item.Dish].ProductId)
            .Concat(
                oldLines.Where(dish => Names.KeyOf(dish.First().Name) == Names.KeyOf(line.Item.PlainName ?? ""))
                    .Select(dish => dish.Key))
            .FirstOrDefault(oldLines.Contains);
    }
}
