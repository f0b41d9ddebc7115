using Foodi.Domain.Orders;
using Foodi.Domain.Tills;

namespace Foodi.Web.Orders;

internal static class OrderWording
{
    public static string Dishes(this OrderSummary order) =>
        Names.List(
            [.. order.AllLines().Where(line => line.Standing != 0 || order.Total == 0).Select(Counted)],
            atMost: 4);

    /// <summary>Also those from another till that match no dish.</summary>
    public static IEnumerable<OrderLineSummary> AllLines(this OrderSummary order) =>
        order.Lines.Concat(order.UnmatchedLines ?? []);

    public static string Counted(this OrderLineSummary line) =>
        $"{Math.Abs(line.Measure ?? (line.Standing == 0 ? line.Quantity : line.Standing)):#,0.#####} × "
        + $"{line.Describe()}{(line.Quantity < 0 ? " refunded" : null)}";

    /// <summary>"Square", "A file", or whatever a program has called itself.</summary>
    public static string SourceName(string source) =>
        source == SaleKey.File ? "A file" : Choices.Find<TillProvider>(source)?.ToString() ?? source;
}
