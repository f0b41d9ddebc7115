using Foodi.Data.Boards;
using Foodi.Web.Api;

namespace Foodi.Web.Forecasts;

/// <param name="RunsOutOn">
/// One of the merchant's days; null if it lasts over four weeks, or without enough history.
/// </param>
internal sealed record ForecastResource(
    int InventoryItemId,
    string Sku,
    bool EnoughHistory,
    DateOnly? RunsOutOn,
    int? LeadTimeDays,
    string? Summary);

internal static class ForecastRoutes
{
    public static void MapForecasts(this RouteGroupBuilder api) => api.MapGet("/forecasts", List)
        .WithTags("Ingredients")
        .Needs(Permissions.InventoryRead, "List when each ingredient runs out");

    private static async Task<ListEnvelope<ForecastResource>> List(ApiCall call, Listing listing, BoardQueries board) =>
        listing.Reply(
            await board.Stock(call.Caller),
            line => line.Ingredient.Name,
            line => new ForecastResource(
                line.Ingredient.Id,
                line.Ingredient.Sku,
                line.Forecast?.HasHistory == true,
                line.Forecast?.RunsOutOn,
                line.Forecast?.LeadDays,
                line.Forecast?.Describe()));
}
