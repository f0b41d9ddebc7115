using System.Text.Json.Serialization;

namespace Foodi.Domain.Menu;

/// <summary>What one portion sells for without tax, and what its ingredients cost now.</summary>
public sealed record PortionCost(decimal Price, decimal FoodCost)
{
    public decimal Margin => Price - FoodCost;

    /// <summary>Null if it is given away.</summary>
    public decimal? MarginShare => Price > 0 ? Margin / Price : null;

    internal static PortionCost Of(Product dish, IReadOnlyList<Modifier> chosen, Cookbook cookbook, Pricing pricing) => new(
        pricing.WithoutTax(dish.PriceWith(chosen), dish.TaxPercent),
        pricing.Currency.Round(cookbook.Pantry.CostOf(cookbook.Portion(dish, chosen))));
}

/// <summary>What a dish costs and earns, over the choices that an order must make.</summary>
/// <param name="Extremes">The portions that have the lowest or the highest of some figure.</param>
public sealed record CostRange(IReadOnlyList<PortionCost> Extremes)
{
    /// <summary>Past so many ways of ordering it, each extreme is found one group at a time.</summary>
    private const int MostTried = 200;

    private static readonly Func<PortionCost, decimal>[] Scores =
    [
        cost => cost.FoodCost,
        cost => -cost.FoodCost,
        cost => cost.Margin,
        cost => -cost.Margin,
        cost => cost.MarginShare ?? decimal.MaxValue,
        cost => -cost.MarginShare ?? decimal.MaxValue,
    ];

    [JsonIgnore] public (decimal Low, decimal High) FoodCost => Of(cost => cost.FoodCost);

    [JsonIgnore] public (decimal Low, decimal High) Margin => Of(cost => cost.Margin);

    /// <summary>The names of what it takes that has no price, so that it costs more than this says.</summary>
    [JsonIgnore] public IReadOnlyList<string> Unpriced { get; private init; } = [];

    /// <param name="with">Modifiers that are chosen already.</param>
    internal static CostRange Of(
        Product dish,
        DishOptions options,
        Cookbook cookbook,
        Pricing pricing,
        params Modifier[] with)
    {
        var ways = options.Ways(with).Take(MostTried + 1).ToList();
        var costs = ways.ConvertAll(CostOf);
        var unpriced = cookbook.Pantry.Unpriced(ways.SelectMany(way => cookbook.Portion(dish, way)));
        var extremes = Scores.Select(score => costs.Count > MostTried
            ? CostOf(options.Lowest(way => score(CostOf(way)), with))
            : costs.MinBy(score)!);
        return new CostRange([.. extremes.Distinct()]) { Unpriced = [.. unpriced.Select(each => each.Name)] };

        PortionCost CostOf(Modifier[] way) => PortionCost.Of(dish, way, cookbook, pricing);
    }

    private (decimal, decimal) Of(Func<PortionCost, decimal> figure) => (Extremes.Min(figure), Extremes.Max(figure));
}
