using System.Globalization;
using Foodi.Data.Exports;
using Foodi.Data.Reports;
using Foodi.Domain.Imports.Applying.SalesFiles;
using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock.Ledgers;

namespace Foodi.Web.Exports;

/// <summary>The exports of what happened in a run of days. Times are on the restaurant's clock.</summary>
internal static class HistoryExports
{
    public static Export Sales(IAsyncEnumerable<SoldLine> lines, TimeZoneInfo zone) =>
        Export.Of(
            lines.Where(sold => sold.Order.Status != OrderStatus.Voided && sold.Line.Standing != 0),
            [
                .. SaleColumns(zone, sold => sold.ListedPrice),
                (Fields.Modifiers.Name, sold => ModifierList.Write(sold.Modifiers)),
            ]);

    public static Export Orders(IAsyncEnumerable<SoldLine> lines, TimeZoneInfo zone) => Export.Of(
        lines,
        [
            .. SaleColumns(zone, sold => sold.Line.UnitPrice),
            ("total", sold => sold.Order.Currency.Round(sold.Line.Charge)),
            ("currency", sold => sold.Order.Currency.Code),
            (Fields.Modifiers.Name, sold => ModifierList.Write(sold.Modifiers)),
            ("number", sold => sold.Order.Number),
            ("status", sold => Choices.Spell(sold.Order.Status)),
            ("placed_by", sold => sold.Order.PlacedBy),
            ("voided_at", sold => Local(sold.Order.VoidedAt, zone)),
            ("void_reason", sold => sold.Order.VoidReason),
            ("voided_quantity", sold => sold.Line.VoidedQuantity is not 0 and var voided ? voided : null),
            ("discount", sold => sold.Line.Discount is not 0 and var discount ? discount : null),
            ("tax", sold => sold.Line.Tax is not 0 and var tax ? tax : null),
            ("tab", sold => sold.Tab),
            ("note", sold => sold.Line.Note),
            ("order_note", sold => sold.Order.Note),
            ("net_total", sold => sold.Order.Status == OrderStatus.Voided ? 0 : sold.Line.Charge - sold.Line.Tax),
        ]);

    public static Export Movements(IAsyncEnumerable<LedgerLine> lines, TimeZoneInfo zone) => Export.Of(
        lines,
        ("id", line => line.Movement.Id),
        ("at", line => Local(line.Movement.At, zone)),
        ("sku", line => line.Ingredient.Sku),
        ("name", line => line.Ingredient.Name),
        ("kind", line => Choices.Spell(line.Movement.Kind)),
        ("quantity", line => line.Movement.Amount.In(line.Ingredient.Unit)),
        ("unit", line => line.Ingredient.Unit.Symbol),
        ("balance_after", line => line.Movement.BalanceAfter.In(line.Ingredient.Unit)),
        ("cost", line => line.Movement.Cost),
        ("order", line => line.OrderNumber),
        ("reverses", line => line.Movement.ReversesId),
        ("as_of", line => Local(line.Movement.HappenedAt, zone)),
        ("reason", line => line.Movement.ReasonInWords),
        ("note", line => line.Movement.Note),
        ("by", line => line.Movement.By),
        ("replaces", line => line.Movement.ReplacesId),
        ("restatement", line => line.Movement.Role == MovementRole.Restatement ? "yes" : null));

    public static Export Report(List<SalesRow> rows) => Export.Of(
        rows,
        ("name", row => row.Name),
        ("sold", row => row.Sold),
        ("revenue", row => row.Revenue),
        ("food_cost", row => row.IsDish ? row.FoodCost : null),
        ("margin", row => row.Margin),
        ("covered_revenue", row => row.Sum.CoveredRevenue));

    public static Export Report(List<FoodCostWeek> weeks) => Export.Of(
        weeks,
        ("from", week => $"{week.Days.From:O}"),
        ("to", week => $"{week.Days.To:O}"),
        ("revenue", week => week.Revenue),
        ("expected_cost", week => week.ExpectedCost),
        ("wasted_cost", week => week.WastedCost),
        ("missing_cost", week => week.MissingCost),
        ("actual_cost", week => week.ActualCost),
        ("expected_percent", week => week.ExpectedPercent),
        ("actual_percent", week => week.ActualPercent),
        ("unmatched_revenue", week => week.Sales.UnmatchedRevenue),
        ("covered_percent", week => week.Sales.CoveredPercent));

    public static Export Report(List<UseRow> rows) => Export.Of(
        rows,
        ("name", row => row.Name),
        ("unit", row => row.Unit.Symbol),
        ("expected", row => row.Expected.In(row.Unit)),
        ("wasted", row => row.Wasted.In(row.Unit)),
        ("missing", row => row.Missing.In(row.Unit)),
        ("actual", row => row.Actual.In(row.Unit)),
        ("sold_cost", row => row.SoldCost),
        ("prep_cost", row => row.PrepCost),
        ("wasted_cost", row => row.WastedCost),
        ("missing_cost", row => row.MissingCost),
        ("revalued_cost", row => row.RevaluedCost),
        ("opening_value", row => row.OpeningWorth),
        ("bought_cost", row => row.BoughtCost),
        ("prepped_cost", row => row.PreppedCost),
        ("returned_cost", row => row.ReturnedCost),
        ("closing_value", row => row.ClosingWorth));

    public static Export Report(List<WasteRow> rows) => Export.Of(
        rows,
        ("reason", row => row.Reason),
        ("ingredients", row => string.Join(", ", row.Mostly.Take(200))),
        ("cost", row => row.Cost));

    public static Export Report(List<ValueRow> rows) => Export.Of(
        rows,
        ("name", row => row.Name),
        ("unit", row => row.Unit.Symbol),
        ("quantity", row => row.Level.In(row.Unit)),
        ("opening_value", row => row.OpeningWorth),
        ("value", row => row.Worth));

    private static (string, Func<SoldLine, object?>)[] SaleColumns(TimeZoneInfo zone, Func<SoldLine, decimal> price) =>
    [
        (Fields.Order.Name, sold => sold.Order.Reference ?? sold.Order.Number.ToString(CultureInfo.InvariantCulture)),
        (Fields.PlacedAt.Name, sold => Local(sold.SoldAt, zone)),
        (Fields.ProductSku.Name, sold => sold.Sku),
        (Fields.Sold.Name, sold => sold.Line.Measure ?? sold.Line.Standing),
        (Fields.Product.Name, sold => sold.Line.Name),
        (Fields.UnitPrice.Name, sold => Currency.RoundCost(price(sold) / Math.Abs(sold.Line.Measure ?? 1))),
    ];

    private static DateTime? Local(DateTimeOffset? at, TimeZoneInfo zone) =>
        at is { } moment ? TimeZoneInfo.ConvertTime(moment, zone).DateTime : null;
}
