using Foodi.Data.Stock;
using Foodi.Domain.Stock;
using Foodi.Web.Api;

namespace Foodi.Web.Stock;

internal sealed record MovementRequest(string? Kind, decimal? Quantity, string? Unit = null, string? Reason = null);

internal static class IngredientRoutes
{
    public static void MapIngredients(this RouteGroupBuilder api)
    {
        var items = api.MapGroup("/inventory-items").WithTags("Ingredients");
        items.MapPost("", Add)
            .Needs(Permissions.InventoryWrite, "Create an ingredient; the Idempotency-Key is required")
            .Returns<IngredientResource>(201);
        items.MapGet("", List).Needs(Permissions.InventoryRead, "List ingredients");
        items.MapGet("/{id:int}", Get).Needs(Permissions.InventoryRead, "Get an ingredient").Returns<IngredientResource>();
        items.MapPatch("/{id:int}", Edit)
            .Needs(Permissions.InventoryWrite, "Change or discontinue an ingredient")
            .Returns<IngredientResource>();
        items.MapGet("/{id:int}/movements", Movements)
            .Needs(Permissions.InventoryRead, "List an ingredient's movements, newest first")
            .Produces<ListEnvelope<MovementResource>>();
        items.MapPost("/{id:int}/movements", Move)
            .Needs(Permissions.InventoryWrite, "Record a delivery")
            .Returns<MovementResource>(201);
    }

    private static async Task<IResult> Add(ApiCall call, Body<IngredientFields> body, AddIngredient add) =>
        call.Key is null
            ? Problems.Of(new Invalid(ApiCall.KeyHeader, "This header is required to create an item."))
            : Reply.Created(
                await add.Run(call.Caller, body.Value, call.Key),
                IngredientResource.Of,
                i => $"inventory-items/{i.Id}");

    private static async Task<ListEnvelope<IngredientResource>> List(
        ApiCall call,
        Listing listing,
        string? status,
        string? low,
        string? sort,
        IngredientQueries ingredients)
    {
        var descending = sort is ['-', _, ..];
        var filter = new IngredientFilter(
            Listing.Filter<IngredientStatus>(nameof(status), status),
            Listing.Switch(nameof(low), low),
            Listing.Filter<IngredientSort>(nameof(sort), descending ? sort![1..] : sort) ?? IngredientSort.Name,
            descending);
        return listing.Reply(await ingredients.List(call.Caller, listing.Page, filter), IngredientResource.Of);
    }

    private static async Task<IResult> Get(ApiCall call, int id, IngredientQueries ingredients) =>
        Reply.Found(await ingredients.Find(call.Caller, id), "ingredient", IngredientResource.Of);

    private static async Task<IResult> Edit(ApiCall call, int id, Body<IngredientEdit> body, EditIngredient edit) =>
        Reply.Saved(await edit.Run(call.Caller, id, body.Value), IngredientResource.Of);

    private static async Task<IResult> Movements(
        ApiCall call,
        int id,
        Listing listing,
        string? kind,
        LedgerQueries ledger) =>
        await ledger.Movements(
            call.Caller,
            id,
            listing.Page,
            Listing.Filter<MovementKind>(nameof(kind), kind)) is { } found
            ? TypedResults.Ok(listing.Reply(found, MovementResource.Of))
            : Problems.Of(new NotFound("ingredient"));

    private static async Task<IResult> Move(ApiCall call, int id, Body<MovementRequest> body, ReceiveDelivery receive)
    {
        var (kind, quantity, unit, reason) = body.Value;
        var moved = Choices.Find<MovementKind>(kind ?? "") switch
        {
            MovementKind.Delivery => await receive.Run(call.Caller, new Delivery(id, quantity, unit, reason), call.Key),
            _ => new Invalid("kind", "Use delivery."),
        };
        return Reply.Done(moved, MovementResource.Of, StatusCodes.Status201Created);
    }
}
