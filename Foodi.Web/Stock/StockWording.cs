using Foodi.Domain.Stock;
using Foodi.Web.Screens.Parts;

namespace Foodi.Web.Stock;

internal static class StockWording
{
    public static string Signed(this Quantity amount, Unit unit) =>
        amount < Quantity.Zero ? $"−{(-amount).Describe(unit)}" : $"+{amount.Describe(unit)}";

    public static Tone Trouble(this IngredientSummary ingredient) =>
        ingredient.IsOut ? Tone.Bad : ingredient.IsLow ? Tone.Warn : Tone.Good;

    public static string Label(this MovementKind kind) => kind switch
    {
        MovementKind.Opening => "Opening stock",
        _ => kind.ToString(),
    };
}
