using Foodi.Data.Reports;
using Foodi.Domain.Merchants;
using Foodi.Web.Api;

namespace Foodi.Web.Reports;

internal static class ReportRoutes
{
    public static void MapReports(this RouteGroupBuilder api)
    {
        var reports = api.MapGroup("/reports").WithTags("Reports");
        Map(
            "/sales",
            "Sales and margin by dish",
            (r, caller, days) => r.Sales(caller, days),
            SalesLine.Of,
            Permissions.OrdersRead);
        Map("/use", "Expected against actual use", (r, caller, days) => r.Use(caller, days), UseLine.Of);
        Map("/waste", "Waste by reason", (r, caller, days) => r.Waste(caller, days), WasteLine.Of);
        Map(
            "/stock-value",
            "Stock value at the start and the end",
            (r, caller, days) => r.Value(caller, days),
            ValueLine.Of);

        void Map<TRow, TLine>(
            string path,
            string summary,
            Func<ReportQueries, Caller, Days, Task<List<TRow>>> read,
            Func<TRow, TLine> map,
            Permissions alsoNeeded = Permissions.None) => reports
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
                var report = errors.Any
                    ? (Result<List<TRow>>)errors.Refuse()
                    : await read(queries, call.Caller, days);
                return Reply.Saved(
                    report,
                    rows => new Report<TLine>(days.From, days.To, merchant.Currency.Code, [.. rows.Select(map)]));
            })
            .Needs(Permissions.InventoryRead | alsoNeeded, summary)
            .Returns<Report<TLine>>();
    }
}

internal sealed record Report<T>(DateOnly From, DateOnly To, string Currency, IReadOnlyList<T> Rows);

internal sealed record SalesLine(int ProductId, string Name, long Sold, decimal Revenue, decimal FoodCost, decimal Margin)
{
    public static SalesLine Of(SalesRow row) =>
        new(row.ProductId, row.Name, row.Sold, row.Revenue.Trimmed(), row.FoodCost.Trimmed(), row.Margin.Trimmed());
}

internal sealed record UseLine(
    int InventoryItemId,
    string Name,
    string Unit,
    decimal Expected,
    decimal Wasted,
    decimal Missing,
    decimal Actual,
    decimal SoldCost,
    decimal PrepCost,
    decimal WastedCost,
    decimal MissingCost)
{
    public static UseLine Of(UseRow row) => new(
        row.IngredientId,
        row.Name,
        row.Unit.Symbol,
        row.Expected.In(row.Unit),
        row.Wasted.In(row.Unit),
        row.Missing.In(row.Unit),
        row.Actual.In(row.Unit),
        row.SoldCost.Trimmed(),
        row.PrepCost.Trimmed(),
        row.WastedCost.Trimmed(),
        row.MissingCost.Trimmed());
}

internal sealed record WasteLine(string Reason, IReadOnlyList<string> Ingredients, decimal Cost)
{
    public static WasteLine Of(WasteRow row) => new(row.Reason, row.Mostly, row.Cost.Trimmed());
}

internal sealed record ValueLine(
    int InventoryItemId,
    string Name,
    string Unit,
    decimal Quantity,
    decimal OpeningValue,
    decimal Value)
{
    public static ValueLine Of(ValueRow row) =>
        new(
            row.IngredientId,
            row.Name,
            row.Unit.Symbol,
            row.Level.In(row.Unit),
            row.OpeningWorth.Trimmed(),
            row.Worth.Trimmed());
}
