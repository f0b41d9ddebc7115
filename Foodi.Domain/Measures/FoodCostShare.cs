namespace Foodi.Domain.Measures;

/// <summary>A cost as a share of sales.</summary>
internal static class FoodCostShare
{
    /// <returns>To two decimals. Null with no sales or no known cost, where 0% would be untrue.</returns>
    public static decimal? Percent(decimal cost, decimal revenue) =>
        revenue > 0 && cost != 0 ? Math.Round(cost * 100 / revenue, 2, MidpointRounding.AwayFromZero).Trimmed() : null;

    public static string? Spell(decimal cost, decimal revenue) => Percent(cost, revenue) switch
    {
        null => null,
        >= 0 and < 0.1m => $"under {0.1:0.0}%",
        _ => $"{cost * 100 / revenue:0.0}%",
    };
}
