using Foodi.Domain.Orders;

namespace Foodi.Domain.Sales;

/// <summary>
/// Records whole sales as a till states them, through the API or a connection. The till knows best, so it takes over
/// a sale that came in a file before, and files no longer change that. A file's order that may be the same is held.
/// </summary>
internal static class TillSales
{
    /// <param name="isKept">Says which of the sales that are not in the books are worth an order.</param>
    public static async Task<Result<List<(Order Order, SaleOutcome Outcome)>>> Record(
        ISalesBook book,
        string source,
        IReadOnlyList<StatedSale> sales,
        Func<StatedSale, bool> isKept,
        Stamp by)
    {
        var identity = new SaleIdentity(book.Merchant.Calendar);
        var references = sales
            .SelectMany(sale => sale.Refunds.Append(sale.Reference).Append(SaleIdentity.Unformatted(sale.Reference)))
            .Distinct()
            .ToList();
        var recorded = await Read();
        var imported = sales.Select(sale => Own(sale) is null ? identity.ImportedAs(sale, recorded) : null);
        var importedLines = imported.SelectMany(order => order?.OutsideLines() ?? []);
        var itemsOfFiles = await book.Items(importedLines.SelectMany(StoredLists.ItemsOf));
        var recorder = await SaleRecorder.Open(book, source, sales.SelectMany(sale => sale.Lines), by, itemsOfFiles);
        if (recorder.Items.NewlyMatched.Count > 0)
        {
            recorded = await Read();
        }

        List<(Order, SaleOutcome)> outcomes = [];
        foreach (var sale in sales.Reverse().DistinctBy(sale => (sale.Reference, sale.Series)).OrderBy(sale => sale.SoldAt))
        {
            var refunded = sale.Refunds.SelectMany(reference => recorded[reference])
                .Where(order => (order.Source, order.Series) == (source, sale.Series));
            var (own, namesakes) = (Own(sale), SaleIdentity.Under(sale, recorded).ToList());
            if ((own ?? identity.ImportedAs(sale, recorded)) is { } known)
            {
                var before = known.StandingLines();
                var outcome = own is null
                    ? await recorder.TakeOver(known, sale, refunded)
                    : await recorder.Amend(known, sale, refunded);
                outcomes.Add((known, outcome));
                if (outcome == SaleOutcome.Changed)
                {
                    // What the user has answered stands, and a file's order that was taken over is this sale already.
                    var unasked = namesakes.Where(order => own is not null && order.Namesake is null);
                    await HoldNamesake(sale, known, unasked);
                    await HoldRefunds(known, SaleChange.Lowers(before, known.StandingLines()) ? namesakes : []);
                }
            }
            else if (isKept(sale))
            {
                var added = recorder.Add(sale, refunded);
                outcomes.Add((added, SaleOutcome.Created));
                await HoldNamesake(sale, added, namesakes);
                await HoldRefunds(added, sale.IsCancelled ? namesakes : []);
            }
        }

        return (await recorder.Finish()).Refusal ?? new Result<List<(Order, SaleOutcome)>>(outcomes);

        Task HoldNamesake(StatedSale sale, Order stated, IEnumerable<Order> among) =>
            identity.PerhapsImportedAs(sale, stated, among) is { } inDoubt ? recorder.Hold(inDoubt) : Task.CompletedTask;

        async Task HoldRefunds(Order stated, IEnumerable<Order> among)
        {
            foreach (var refund in SaleIdentity.RefundsOf(stated, among))
            {
                await recorder.Hold(refund);
            }
        }

        async Task<ILookup<string?, Order>> Read() =>
            (await book.OrdersUnder(references)).ToLookup(order => order.Reference);

        Order? Own(StatedSale sale) =>
            recorded[sale.Reference].FirstOrDefault(order => (order.Source, order.Series) == (source, sale.Series));
    }
}
