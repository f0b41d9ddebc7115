using Foodi.Data.Reports;
using Foodi.Domain.Counts;
using Foodi.Domain.Merchants;
using Foodi.Domain.Mornings;
using Foodi.Domain.Stock;

namespace Foodi.Data.Boards;

/// <summary>The figures of the dashboard's strip and of the digest, summed as the reports sum them.</summary>
internal sealed class MorningQueries(Database database, BoardQueries board, TimeProvider clock) : IMorningReader, IQuery
{
    public async Task<StockOutlook> Stock(Caller caller) => (await board.Stock(caller)).Outlook;

    public Task<MoneyOutlook> Money(Caller caller) => database.Read(async db =>
    {
        var merchantId = caller.MerchantFor(Permissions.InventoryRead | Permissions.OrdersRead);
        var today = (await db.Set<Merchant>().SingleAsync(m => m.Id == merchantId)).Calendar.DayOf(clock.GetUtcNow());
        var yesterday = today.AddDays(-1);
        var period = await ReportPeriod.Open(db, merchantId, new Days(yesterday, yesterday), CancellationToken.None);
        var sold = await SalesByDish.Read(period);
        return new MoneyOutlook(
            new DaySales(yesterday, sold is not [], sold.Sum(row => row.Revenue), sold.Sum(row => row.FoodCost)),
            await Missing(period, today));
    });

    public Task<List<int>> OwedDigest(DateTimeOffset now) => database.Read<List<int>>(async db =>
    [
        .. from merchant in await db.Set<Merchant>().Where(m => m.IsActive && m.DigestAt != null).ToListAsync()
           where merchant.IsOwedDigest(now)
           select merchant.Id,
    ]);

    private static async Task<Shortfall?> Missing(ReportPeriod period, DateOnly today)
    {
        if (await LastCount(period) is not { } counted)
        {
            return null;
        }

        var days = new Days(new[] { period.Merchant.Calendar.DayOf(counted), today }.Min(), today);
        var losses = await Losses.Of(period.Over(days), m => m.Kind == MovementKind.Count);
        return new Shortfall(
            days,
            period.Merchant.Currency.Round(losses.Sum(loss => loss.Cost)),
            [
                .. losses
                    .Where(loss => loss.Amount.Millionths >= Quantity.Trace.Millionths)
                    .OrderByDescending(loss => loss.Cost)
                    .Select(loss => period.Stock[loss.IngredientId].Name),
            ]);
    }

    // A count of one ingredient must not hide the whole count before it, so a sheet comes first.
    private static async Task<DateTimeOffset?> LastCount(ReportPeriod period)
    {
        var (db, ids) = (period.Db, period.Stock.Keys.ToList());
        return await db.Set<StockCount>()
            .Where(count => count.MerchantId == period.Merchant.Id && count.Status == CountStatus.Confirmed)
            .OrderByDescending(count => count.ClosedAt)
            .Select(count => count.Lines.Min(line => (DateTimeOffset?)line.CountedAt))
            .FirstOrDefaultAsync()
            ?? await db.Set<Movement>()
                .Where(m => m.Kind == MovementKind.Count && ids.Contains(m.IngredientId))
                .Where(
                    m => !m.IsRestatement && m.ReversesId == null && !db.Set<Movement>().Any(r => r.ReversesId == m.Id))
                .MaxAsync(m => m.IsReportedAsEntered ? m.At : m.HappenedAt ?? (DateTimeOffset?)m.At);
    }
}
