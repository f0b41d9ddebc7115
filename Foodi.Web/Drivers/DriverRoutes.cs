using Foodi.Data.Drivers;
using Foodi.Domain.Drivers;
using Foodi.Web.Api;

namespace Foodi.Web.Drivers;

/// <summary>The admin's routes. A driver's own are <see cref="OwnDriverRoutes"/>.</summary>
internal static class DriverRoutes
{
    private const Permissions Read = Permissions.Administer | Permissions.DeliveriesRead;
    private const Permissions Write = Permissions.Administer | Permissions.DeliveriesWrite;

    public static void MapDrivers(this RouteGroupBuilder api)
    {
        var drivers = api.MapGroup("/drivers").WithTags("Drivers");
        drivers.MapPost("", Register).Needs(Write, "Register a driver").Returns<DriverResource>(201);
        drivers.MapGet("", List).Needs(Read, "List drivers");

        var one = drivers.MapGroup("/{id:int}");
        one.MapGet("", Get).Needs(Read, "Get a driver").Returns<DriverResource>();
        one.MapPut("", Replace).Needs(Write, "Replace a driver").Returns<DriverResource>();
        one.MapPost("/tokens", Issue).Needs(Write, "Make a driver's token").Returns<DriverToken>(201);
        one.MapPost("/suspend", Suspend).Needs(Write, "Suspend a driver").Returns<DriverResource>();
        one.MapPost("/reinstate", Reinstate).Needs(Write, "Lift a suspension").Returns<DriverResource>();

        api.MapGet("/admin/drivers/nearby", Nearby).WithTags("Drivers").Needs(Read, "List free drivers, nearest first");
    }

    public static async Task<IResult> Move(ApiCall call, DriverMove move, ChangeDriverStatus change) =>
        Reply.Done(await change.Run(call.Caller, move, call.Key), DriverResource.Of);

    private static async Task<IResult> Register(ApiCall call, Body<DriverFields> body, SaveDriver save) =>
        Reply.Created(
            await save.Run(call.Caller, id: null, body.Value, call.Key),
            DriverResource.Of,
            d => $"drivers/{d.Id}");

    private static async Task<ListEnvelope<DriverResource>> List(
        ApiCall call,
        Listing listing,
        string? status,
        DriverQueries drivers) =>
        listing.Reply(
            await drivers.List(call.Caller, listing.Page, Listing.Filter<DriverStatus>(nameof(status), status)),
            DriverResource.Of);

    private static async Task<IResult> Get(ApiCall call, int id, DriverQueries drivers) =>
        Reply.Found(await drivers.Find(call.Caller, id), "driver", DriverResource.Of);

    private static async Task<IResult> Replace(ApiCall call, int id, Body<DriverFields> body, SaveDriver save) =>
        Reply.Saved(await save.Run(call.Caller, id, body.Value), DriverResource.Of);

    private static async Task<IResult> Issue(ApiCall call, int id, IssueDriverToken issue) =>
        Reply.Done(await issue.Run(call.Caller, id, call.Key), token => token, StatusCodes.Status201Created);

    private static Task<IResult> Suspend(ApiCall call, int id, ChangeDriverStatus change) =>
        Move(call, new DriverMove(id, DriverStep.Suspend), change);

    private static Task<IResult> Reinstate(ApiCall call, int id, ChangeDriverStatus change) =>
        Move(call, new DriverMove(id, DriverStep.Reinstate), change);

    private static async Task<ListEnvelope<NearbyResource>> Nearby(
        ApiCall call,
        [AsParameters] NearbyQuery query,
        DriverQueries drivers)
    {
        var request = query.Read();
        var found = await drivers.Nearby(call.Caller, request);
        return new(found.ConvertAll(near => new NearbyResource(near)), new ListMeta(1, request.Limit, found.Count));
    }
}
