using System.Globalization;
using Foodi.Domain.Orders;
using Foodi.Domain.Sales;

namespace Foodi.Domain.Imports.Applying;

/// <summary>
/// Finds which of a file's orders are in the books, and states each to the <see cref="SaleRecorder"/>.
/// </summary>
internal sealed class SalesImport(IImportBook book, SalesFile file, Tally tally, Stamp by)
{
    private const int Chunk = 1000;

    /// <summary>More than a sitting and a corrected time zone together can put between an order and itself.</summary>
    private static readonly TimeSpan Nearby = TimeSpan.FromDays(3);

    private readonly HashSet<long> claimed = [];
    private readonly List<int> rowsInDoubt = [];
    private readonly DaysSoldTwice soldTwice = new(file.Calendar);
    private SaleRecorder recorder = null!;
    private SalesReport report = null!;

    public async Task<Refusal?> Run()
    {
        var named = file.Items.Select(item => new StatedLine(item.Dish, 0, null, item.Modifiers));
        recorder = await SaleRecorder.Open(book.Sales, SaleKey.File, named, by);
        report = new SalesReport(tally, recorder.Items, file.Calendar, by.At);
        foreach (var orders in tally.Through(file.Orders, 0, 90).Chunk(Chunk))
        {
            await Take(orders);
        }

        if (rowsInDoubt is not [])
        {
            return file.QuestionAbout(rowsInDoubt);
        }

        (await soldTwice.Find(book)).ForEach(day => tally.Notes.Add(DaysSoldTwice.Note, day));
        var sold = await recorder.Finish();
        var stock = sold.IsRefused ? [] : sold.Value;
        report.Close(file.Items, stock, await book.WhenOpened(stock.ConvertAll(each => each.Ingredient.Id)));
        return sold.Refusal;
    }

    private static StatedSale SaleOf(IEnumerable<SaleLine> lines, SaleLine first) =>
        new(first.Reference, first.At, [.. lines.Select(line => line.AsStated())]) { IsPartial = true };

    private async Task Take(SaleLine[][] orders)
    {
        List<string> references = [.. orders.Select(order => order[0].Reference).Distinct()];
        var within = file.ReusesReferences
            ? (orders[0][0].At - Nearby, orders[^1][0].At + Nearby)
            : default((DateTimeOffset, DateTimeOffset)?);
        var recorded = (await book.Sales.OrdersUnder(references, within)).ToLookup(order => order.Reference);
        var own = await book.OwnOrders(references);
        foreach (var lines in orders)
        {
            var (first, others) = (lines[0], recorded[lines[0].Reference]);
            var isOwn = own.TryGetValue(first.Reference, out var placedAt)
                && (placedAt - first.At).Duration() < TimeSpan.FromSeconds(1);
            if (isOwn
                || others.Any(
                    other => other.Source != SaleKey.File
                        && SaleRecorder.IsSameSale(other, SaleKey.File, first.Reference, first.At)))
            {
                report.AddRecordedElsewhere(lines);
            }
            else if (others.Any(other => other.Source == SaleKey.File && file.IsInDoubt(lines, other)))
            {
                rowsInDoubt.Add(first.Row);
            }
            else if (rowsInDoubt is [])
            {
                await Take(
                    lines,
                    [
                        .. others.Where(
                            other =>
                                other.Source == SaleKey.File && file.IsOf(lines, other) && !claimed.Contains(other.Id)),
                    ]);
            }
        }

        await recorder.SaveOrders();
    }

    private async Task Take(SaleLine[] lines, List<Order> known)
    {
        var first = lines[0];
        if (known.OrderBy(order => (file.Between(first, order), order.Id)).FirstOrDefault() is { } same)
        {
            claimed.Add(same.Id);
            var (stated, wasCancelled) = (NotFromTheRelease(lines, known), same.Status == OrderStatus.Voided);
            report.Add(lines, stated is [] ? SaleOutcome.Unchanged : await recorder.Amend(same, SaleOf(stated, first)));
            if (same.Status != OrderStatus.Voided)
            {
                soldTwice.Add(first);
            }

            if (same.Status == OrderStatus.Voided && Array.Exists(lines, line => line.Quantity != 0))
            {
                tally.Notes.Add("These orders have been taken back since they were imported, and stay so", first.Reference);
            }
            else if (wasCancelled && same.Status != OrderStatus.Voided)
            {
                tally.Notes.Add("These orders were taken back, and count again because this file changes them", first.Reference);
            }
        }
        else if (Array.Exists(lines, line => line.Quantity != 0))
        {
            var clock = file.Calendar.ClockAt(first.At);
            var series = file.ReusesReferences ? clock.ToString("s", CultureInfo.InvariantCulture) : "";
            recorder.Add(SaleOf(lines, first) with { Series = series }, clock);
            report.Add(lines, SaleOutcome.Created);
            soldTwice.Add(first);
        }
    }

    // Version 0.1.0 kept neither a line's item nor what it took, so its lines stay as they are.
    private List<SaleLine> NotFromTheRelease(SaleLine[] lines, List<Order> known)
    {
        var released =
            known.SelectMany(order => order.Lines).Where(line => line.ItemId is null).ToLookup(line => line.ProductId);
        var (stated, byDish) = (lines.ToList(), released.Count == 0 ? [] : lines.GroupBy(ReleasedDishOf));
        foreach (var dish in byDish.Where(dish => dish.Key is not null))
        {
            stated.RemoveAll(dish.Contains);
            if (dish.Sum(line => line.Quantity) != released[dish.Key].Sum(line => line.Quantity))
            {
                tally.Notes.Add(
                    "These orders were imported with other quantities, and stay as they were",
                    lines[0].Reference);
            }
        }

        return stated;

        int? ReleasedDishOf(SaleLine line) => recorder.Items.Matcher.Find(line.Item.Dish.Sku, line.Item.PlainName)
            .Select(dish => (int?)dish.Id)
            .Prepend(recorder.Items[line.Item.Dish].ProductId)
            .Concat(
                released.Where(dish => Names.KeyOf(dish.First().Name) == Names.KeyOf(line.Item.PlainName ?? ""))
                    .Select(dish => dish.Key))
            .FirstOrDefault(released.Contains);
    }
}
