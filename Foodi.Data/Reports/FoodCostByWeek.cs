using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock.Ledgers;

namespace Foodi.Data.Reports;

/// <summary>One week from Monday, or as much of it as the period has.</summary>
internal sealed record FoodCostWeek(Days Days, SalesTotal Sales, decimal WastedCost, decimal MissingCost)
{
    public decimal Revenue => Sales.Revenue;

    /// <summary>What the recipes of its sales say.</summary>
    public decimal ExpectedCost => Sales.FoodCost;

    public decimal ActualCost => ExpectedCost + WastedCost + MissingCost;

    public decimal? ExpectedPercent => FoodCostShare.Percent(Sales.CoveredCost, Sales.CoveredRevenue);

    /// <inheritdoc cref="SalesTotal.RevenueCoveredWith"/>
    public decimal RevenueOfActualCost => Sales.RevenueCoveredWith(MissingCost);

    public decimal? ActualPercent => FoodCostShare.Percent(ActualCost, RevenueOfActualCost);
}

internal sealed record FoodCostGap(int IngredientId, string Name, decimal WastedCost, decimal MissingCost);

/// <param name="Gaps">The ingredients by which the actual cost differs most from the expected, either way.</param>
internal sealed record FoodCostReport(List<FoodCostWeek> Weeks, List<FoodCostGap> Gaps);

internal static class FoodCostByWeek
{
    private const int Gaps = 5;

    /// <summary>
    /// It leaves out the weeks before anything happened in the period, and those that are still to come.
    /// </summary>
    public static async Task<FoodCostReport> Read(ReportPeriod whole, Days days, DateTimeOffset now)
    {
        var (calendar, weeks, losses) = (whole.Merchant.Calendar, new List<FoodCostWeek>(), new List<Loss>());
        var last = new[] { days.To, calendar.DayOf(now) }.Min();
        var first = await FirstMoment(whole) is { } moment ? MondayOf(calendar.DayOf(moment)) : DateOnly.MaxValue;
        for (var monday = first; monday <= last; monday = monday.AddDays(7))
        {
            var part = new Days(new[] { monday, days.From }.Max(), new[] { monday.AddDays(6), last }.Min());
            var period = whole.Over(part);
            var sold = await SalesByDish.Read(period);
            var wasted = await Losses.Of(period, m => m.Kind == MovementKind.Waste);
            var missing = await Losses.Of(period, m => m.Kind == MovementKind.Count);
            losses.AddRange([.. wasted, .. missing]);
            weeks.Add(new FoodCostWeek(
                part,
                SalesRow.Total(sold),
                wasted.Sum(loss => loss.Cost),
                missing.Sum(loss => loss.Cost)));
        }

        weeks = whole.Rounded(weeks, week => week.WastedCost, (week, cost) => week with { WastedCost = cost });
        weeks = whole.Rounded(weeks, week => week.MissingCost, (week, cost) => week with { MissingCost = cost });
        return new FoodCostReport(weeks, Largest(whole, losses));
    }

    private static DateOnly MondayOf(DateOnly day) => day.AddDays(-(((int)day.DayOfWeek + 6) % 7));

    private static async Task<DateTimeOffset?> FirstMoment(ReportPeriod period)
    {
        var moved = period.Ledger.In(period.Start, period.End);
        DateTimeOffset?[] firsts =
        [
            await period.Db.Set<Order>()
                .Where(o => o.MerchantId == period.Merchant.Id && o.PlacedAt >= period.Start && o.PlacedAt < period.End)
                .MinAsync(o => (DateTimeOffset?)o.PlacedAt),
            await FirstOf(moved.Where(m => m.Kind == MovementKind.Waste)),
            await FirstOf(moved.Where(m => m.Kind == MovementKind.Count)),
        ];
        return firsts.Min() is { } first ? new[] { first, period.Start }.Max() : null;

        Task<DateTimeOffset?> FirstOf(IQueryable<Movement> some) =>
            some.MinAsync(m => m.PostedAt ?? (DateTimeOffset?)m.At);
    }

    private static List<FoodCostGap> Largest(ReportPeriod period, List<Loss> losses) =>
    [
        .. losses
            .GroupBy(loss => loss.IngredientId, (id, own) => new FoodCostGap(
                id,
                period.Stock[id].Name,
                period.Merchant.Currency.Round(
                    own.Where(loss => loss.Kind == MovementKind.Waste).Sum(loss => loss.Cost)),
                period.Merchant.Currency.Round(
                    own.Where(loss => loss.Kind == MovementKind.Count).Sum(loss => loss.Cost))))
            .Where(gap => gap.WastedCost + gap.MissingCost != 0)
            .OrderByDescending(gap => Math.Abs(gap.WastedCost + gap.MissingCost))
            .ThenBy(gap => gap.Name)
            .Take(Gaps),
    ];
}
