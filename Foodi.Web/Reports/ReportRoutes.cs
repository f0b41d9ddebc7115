using Foodi.Data.Reports;
using Foodi.Domain.Merchants;
using Foodi.Web.Api;

namespace Foodi.Web.Reports;

internal static class ReportRoutes
{
    public static void MapReports(this RouteGroupBuilder api)
    {
        var reports = api.MapGroup("/reports").WithTags("Reports");
        MapWhole<SalesRow, SalesReportBody>(
            "/sales",
            "Sales and margin by dish",
            r => r.Sales,
            SalesReportBody.Of,
            Permissions.OrdersRead);
        Map<FoodCostWeek, FoodCostLine>(
            "/food-cost",
            "Expected and actual food cost by week, as a share of sales",
            r => async (caller, days) => (await r.FoodCost(caller, days)).Weeks,
            FoodCostLine.Of,
            Permissions.OrdersRead);
        Map<UseRow, UseLine>("/use", "Expected against actual use", r => r.Use, UseLine.Of);
        Map<UseRow, UseLine>(
            "/statement",
            "The same for every ingredient that had any value",
            r => r.Statement,
            UseLine.Of);
        Map<WasteRow, WasteLine>("/waste", "Waste by reason", r => r.Waste, WasteLine.Of);
        Map<ValueRow, ValueLine>("/stock-value", "Stock value at the start and the end", r => r.Value, ValueLine.Of);

        void Map<TRow, TLine>(
            string path,
            string summary,
            Func<ReportQueries, Func<Caller, Days, Task<List<TRow>>>> report,
            Func<TRow, TLine> map,
            Permissions alsoNeeded = Permissions.None) => MapWhole(
            path,
            summary,
            report,
            (days, currency, rows) => new Report<TLine>(days.From, days.To, currency.Code, [.. rows.Select(map)]),
            alsoNeeded);

        void MapWhole<TRow, TBody>(
            string path,
            string summary,
            Func<ReportQueries, Func<Caller, Days, Task<List<TRow>>>> report,
            Func<Days, Currency, List<TRow>, TBody> body,
            Permissions alsoNeeded) => reports
            .MapGet(path, async (
                ApiCall call,
                string? from,
                string? to,
                ReportQueries queries,
                IMerchantDirectory merchants,
                TimeProvider clock) =>
            {
                var (errors, merchant) = (new FieldErrors(), await merchants.Own(call.Caller));
                var days = Days.Read(errors, from, to, merchant.DayOf(clock.GetUtcNow()));
                var rows = errors.Any
                    ? (Result<List<TRow>>)errors.Refuse()
                    : await report(queries)(call.Caller, days);
                return Reply.Saved(rows, found => body(days, merchant.Currency, found));
            })
            .Needs(Permissions.InventoryRead | alsoNeeded, summary)
            .Returns<TBody>();
    }
}

internal sealed record Report<T>(DateOnly From, DateOnly To, string Currency, IReadOnlyList<T> Rows);

/// <param name="Revenue">Of all sales: those of the rows, and the unmatched.</param>
/// <param name="UnmatchedRevenue">The part that is of other tills' unmatched or ignored items, which have no row.</param>
internal sealed record SalesReportBody(
    DateOnly From,
    DateOnly To,
    string Currency,
    decimal Revenue,
    decimal UnmatchedRevenue,
    IReadOnlyList<SalesLine> Rows)
{
    public static SalesReportBody Of(Days days, Currency currency, List<SalesRow> rows)
    {
        var total = SalesRow.Total(rows);
        return new(
            days.From,
            days.To,
            currency.Code,
            total.Revenue.Trimmed(),
            total.UnmatchedRevenue.Trimmed(),
            [.. rows.Where(row => row.IsDish).Select(SalesLine.Of)]);
    }
}

internal sealed class SalesLine(SalesRow dish)
{
    public int ProductId => dish.ProductId!.Value;
    public string Name => dish.Name;
    public long Sold => dish.Sold;
    public decimal Revenue => dish.Revenue.Trimmed();
    public decimal FoodCost => dish.FoodCost.Trimmed();

    /// <summary>The revenue less whatever cost is known, which is too high unless all the revenue is covered.</summary>
    public decimal Margin => (dish.Revenue - dish.FoodCost).Trimmed();

    /// <summary>The margin of the covered revenue. Null if there is none.</summary>
    public decimal? CoveredMargin => dish.Margin?.Trimmed();

    /// <summary>The part of the revenue whose whole cost is known: it had a recipe, all of which had prices.</summary>
    public decimal CoveredRevenue => dish.Sum.CoveredRevenue.Trimmed();

    public static SalesLine Of(SalesRow dish) => new(dish);
}

internal sealed class FoodCostLine(FoodCostWeek week)
{
    /// <summary>A Monday, or the period's first day.</summary>
    public DateOnly From => week.Days.From;

    public DateOnly To => week.Days.To;
    public decimal Revenue => week.Revenue.Trimmed();
    public decimal ExpectedCost => week.ExpectedCost.Trimmed();
    public decimal ActualCost => week.ActualCost.Trimmed();

    /// <summary>Of the sales whose whole cost is known. Null with no such sales.</summary>
    public decimal? ExpectedPercent => week.ExpectedPercent;

    public decimal? ActualPercent => week.ActualPercent;
    public decimal UnmatchedRevenue => week.Sales.UnmatchedRevenue.Trimmed();

    /// <summary>The share of the revenue whose whole cost is known. Null with no sales.</summary>
    public decimal? CoveredPercent => week.Sales.CoveredPercent;

    public static FoodCostLine Of(FoodCostWeek week) => new(week);
}

internal sealed class UseLine(UseRow row)
{
    public int InventoryItemId => row.IngredientId;
    public string Name => row.Name;
    public string Unit => row.Unit.Symbol;
    public decimal Expected => row.Expected.In(row.Unit);
    public decimal Wasted => row.Wasted.In(row.Unit);
    public decimal Missing => row.Missing.In(row.Unit);
    public decimal Actual => row.Actual.In(row.Unit);
    public decimal SoldCost => row.SoldCost.Trimmed();
    public decimal PrepCost => row.PrepCost.Trimmed();
    public decimal WastedCost => row.WastedCost.Trimmed();
    public decimal MissingCost => row.MissingCost.Trimmed();
    public decimal RevaluedCost => row.RevaluedCost.Trimmed();
    public decimal OpeningValue => row.OpeningWorth.Trimmed();
    public decimal BoughtCost => row.BoughtCost.Trimmed();
    public decimal PreppedCost => row.PreppedCost.Trimmed();
    public decimal ReturnedCost => row.ReturnedCost.Trimmed();
    public decimal ClosingValue => row.ClosingWorth.Trimmed();

    public static UseLine Of(UseRow row) => new(row);
}

internal sealed record WasteLine(string Reason, IReadOnlyList<string> Ingredients, decimal Cost)
{
    public static WasteLine Of(WasteRow row) => new(row.Reason, row.Mostly, row.Cost.Trimmed());
}

internal sealed class ValueLine(ValueRow row)
{
    public int InventoryItemId => row.IngredientId;
    public string Name => row.Name;
    public string Unit => row.Unit.Symbol;
    public decimal Quantity => row.Level.In(row.Unit);
    public decimal OpeningValue => row.OpeningWorth.Trimmed();
    public decimal Value => row.Worth.Trimmed();

    public static ValueLine Of(ValueRow row) => new(row);
}
