using System.Linq.Expressions;
using Foodi.Domain.Stock;

namespace Foodi.Data.Reports;

/// <summary>The ways in which the stock's value changes. Every movement but opening stock is in exactly one.</summary>
internal enum UseFigure
{
    Bought,
    Prepped,
    Returned,
    Sold,
    IntoBatches,
    Wasted,
    Missing,
    Revalued,
}

internal static class UseFigures
{
    private static readonly (MovementKind Kind, bool IsYield)[] Sorts =
        [.. Enum.GetValues<MovementKind>().Select(kind => (kind, false)), (MovementKind.Production, true)];

    public static UseFigure Of(MovementKind kind, bool isYield) => kind switch
    {
        MovementKind.Delivery => UseFigure.Bought,
        MovementKind.Production => isYield ? UseFigure.Prepped : UseFigure.IntoBatches,
        MovementKind.Return => UseFigure.Returned,
        MovementKind.Sale or MovementKind.Void => UseFigure.Sold,
        MovementKind.Waste => UseFigure.Wasted,
        MovementKind.Count => UseFigure.Missing,
        _ => UseFigure.Revalued,
    };

    public static Expression<Func<Movement, bool>> Behind(UseFigure figure)
    {
        var sorts = Array.FindAll(Sorts, sort => Of(sort.Kind, sort.IsYield) == figure);
        var (kinds, isYield) = (sorts.Select(sort => sort.Kind).ToList(), sorts[0].IsYield);
        return m => kinds.Contains(m.Kind) && m.IsYield == isYield;
    }
}
