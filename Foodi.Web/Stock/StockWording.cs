using Foodi.Domain.Buying;
using Foodi.Domain.Stock;
using Foodi.Domain.Stock.Ledgers;
using Foodi.Web.Screens;
using Foodi.Web.Screens.Parts;

namespace Foodi.Web.Stock;

internal static class StockWording
{
    public static string Signed(this Quantity amount, Unit unit) =>
        amount < Quantity.Zero
            ? $"−{(-amount).Describe(unit)}"
            : (amount > Quantity.Zero ? "+" : "") + amount.Describe(unit);

    public static Tone Trouble(this IngredientSummary ingredient) =>
        ingredient.IsOut ? Tone.Bad : ingredient.IsLow ? Tone.Warn : Tone.Good;

    public static IEnumerable<string> Choices(this UnitSizes sizes) =>
    [
        .. sizes.Pack is null ? [] : new[] { Pack.AsUnit },
        .. sizes.HasSingles ? new[] { UnitSizes.Single } : [],
        .. sizes.Units.Select(unit => unit.Symbol),
    ];

    /// <summary>What is left of an opened case is counted by the bottle, and anything else in its own unit.</summary>
    public static string LooseUnit(this IngredientSummary ingredient) =>
        ingredient.Sizes.HasSingles && ingredient.Unit.Dimension == Dimension.Volume
            ? UnitSizes.Single
            : ingredient.Unit.Symbol;

    /// <summary>Gives each its name and, where several have that name, its SKU too.</summary>
    public static Func<IngredientSummary, string> NamesApart(this IEnumerable<IngredientSummary> ingredients) =>
        Wording.Apart(ingredients, ingredient => ingredient.Name, ingredient => ingredient.Sku);

    public static string NameOf(this IngredientSummary ingredient, string unit) => ingredient.Sizes.NameOf(unit);

    public static string NameOf(this UnitSizes sizes, string unit) => (unit, sizes.Pack) switch
    {
        (Pack.AsUnit, { } pack) => pack.Name,
        (UnitSizes.Single, { } pack) => $"× {pack.Each.Describe(pack.Unit)}",
        _ => Unit.Find(unit)?.Label ?? unit,
    };

    /// <summary>Such as "Order 7 (email never arrived)".</summary>
    public static string OrderNamed(int number, NotSent? notSent) => $"Order {number}" + notSent switch
    {
        NotSent.Draft => " (draft)",
        NotSent.EmailWaiting => " (email not sent yet)",
        NotSent.EmailFailed => " (email never arrived)",
        _ => null,
    };

    /// <summary>Whole packs as "2 × sack", and any other amount as it is weighed or counted.</summary>
    public static string InPacks(this Quantity amount, Pack? pack, Unit unit) =>
        pack?.WholeIn(amount) is > 0 and var packs ? $"{packs:N0} × {pack.Name}" : amount.Describe(unit);

    /// <returns>Null unless the amount is a whole number of these packs.</returns>
    public static decimal? WholeIn(this Pack pack, Quantity amount) =>
        Math.Round(pack.CountIn(amount)) is var packs && pack.Times(packs).IsAbout(amount) ? packs : null;

    public static string Outcome(MovementSummary moved) =>
        $"{moved.Name}: {moved.Amount.Signed(moved.Unit)}, "
        + $"now {(moved.PresentBalance ?? moved.BalanceAfter).Describe(moved.Unit)}.";

    public static string Title(this MovementSummary movement) => movement switch
    {
        { ReversesId: not null } => $"{movement.Kind.Label()} struck out",
        { IsRestatement: true, Kind: not MovementKind.Revaluation } => $"{movement.Kind.Label()} restated",
        _ => movement.Kind.Label(),
    };

    public static string Named(this MovementSummary movement) => movement is { IsPartOfDish: true, Note: { } dish }
        ? $"the waste of {dish}"
        : $"the {movement.Kind.Label().ToLowerInvariant()} of {movement.Name}, {movement.Amount.Signed(movement.Unit)}";

    public static string Label(this MovementKind kind) => kind switch
    {
        MovementKind.Opening => "Opening stock",
        MovementKind.Production => "Prep",
        MovementKind.Sale or MovementKind.Void or MovementKind.Delivery or MovementKind.Waste or MovementKind.Count
            or MovementKind.Revaluation or MovementKind.Return => kind.ToString(),
    };
}
