using Foodi.Data.Boards;
using Foodi.Data.Stock;
using Foodi.Web.Api;

namespace Foodi.Web.Forecasts;

/// <param name="RunsOutOn">
/// One of the merchant's days; null if it lasts over four weeks, or without enough history.
/// </param>
/// <param name="DailyUse">Seven whole days from today, in the item's unit; empty without enough history.</param>
/// <param name="OrderBy">
/// It counts what is on order. Null with no supplier, or if there is no need in four weeks.
/// </param>
internal sealed record ForecastResource(
    int InventoryItemId,
    string Sku,
    bool EnoughHistory,
    DateOnly? RunsOutOn,
    int? LeadTimeDays,
    string? Summary,
    IReadOnlyList<decimal> DailyUse,
    DateOnly? OrderBy)
{
    public static ForecastResource Of(StockLine line) => new(
        line.Ingredient.Id,
        line.Ingredient.Sku,
        line.Forecast?.HasHistory == true,
        line.Forecast?.RunsOutOn,
        line.Forecast?.LeadDays,
        line.Forecast?.Describe(),
        line.Forecast is { Pattern: { } pattern, Today: var today }
            ? [.. Enumerable.Range(0, 7).Select(days => pattern.UseOn(today.AddDays(days)).In(line.Ingredient.Unit))]
            : [],
        line.OrderBy);
}

internal static class ForecastRoutes
{
    public static void MapForecasts(this RouteGroupBuilder api) => api.MapGet("/forecasts", List)
        .WithTags("Ingredients")
        .Needs(Permissions.InventoryRead, "List when each ingredient runs out");

    private static async Task<ListEnvelope<ForecastResource>> List(ApiCall call, Listing listing, BoardQueries board) =>
        listing.Reply((await board.Stock(call.Caller)).Lines, line => line.Ingredient.Name, ForecastResource.Of);
}
