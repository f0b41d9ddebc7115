using Foodi.Data.Counts;
using Foodi.Domain.Counts;
using Foodi.Web.Api;

namespace Foodi.Web.Counts;

internal static class AreaRoutes
{
    public static void MapAreas(this RouteGroupBuilder api)
    {
        var areas = api.MapGroup("/areas").WithTags("Counts");
        areas.MapPost("", Add).Needs(Permissions.InventoryWrite, "Add a storage area").Returns<AreaResource>(201);
        areas.MapGet("", List).Needs(Permissions.InventoryRead, "List storage areas");
        areas.MapGet("/{id:int}", Get).Needs(Permissions.InventoryRead, "Get a storage area").Returns<AreaResource>();
        areas.MapPut("/{id:int}", Replace)
            .Needs(Permissions.InventoryWrite, "Rename a storage area, or arrange its ingredients")
            .Returns<AreaResource>();
        areas.MapDelete("/{id:int}", Delete)
            .Needs(Permissions.InventoryWrite, "Delete a storage area")
            .Returns<AreaResource>();
    }

    private static async Task<IResult> Add(ApiCall call, Body<AreaFields> body, SaveArea save) =>
        Reply.Created(
            await save.Run(call.Caller, id: null, body.Value, call.Key),
            AreaResource.Of,
            area => $"areas/{area.Id}");

    private static async Task<ListEnvelope<AreaResource>> List(ApiCall call, Listing listing, AreaQueries areas) =>
        listing.Reply(await areas.All(call.Caller), area => area.Name, AreaResource.Of);

    private static async Task<IResult> Get(ApiCall call, int id, AreaQueries areas) =>
        Reply.Found(await areas.Find(call.Caller, id), "area", AreaResource.Of);

    private static async Task<IResult> Replace(ApiCall call, int id, Body<AreaFields> body, SaveArea save) =>
        Reply.Saved(await save.Run(call.Caller, id, body.Value), AreaResource.Of);

    private static async Task<IResult> Delete(ApiCall call, int id, DeleteArea delete) =>
        Reply.Saved(await delete.Run(call.Caller, id), AreaResource.Of);
}

/// <param name="InventoryItemIds">In shelf order.</param>
internal sealed record AreaResource(int Id, string Name, IReadOnlyList<int> InventoryItemIds, int Version)
{
    public static AreaResource Of(AreaSummary area) => new(area.Id, area.Name, area.IngredientIds, area.Version);
}
