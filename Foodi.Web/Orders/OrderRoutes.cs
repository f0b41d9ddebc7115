using Foodi.Data.Orders;
using Foodi.Domain.Orders;
using Foodi.Web.Api;

namespace Foodi.Web.Orders;

internal sealed record VoidRequest(bool? Restock, string? Reason = null, string? RefundMethod = null);

/// <param name="Quantity">All that stand, if left out.</param>
internal sealed record LineVoidRequest(
    bool? Restock,
    int? Quantity = null,
    string? Reason = null,
    string? RefundMethod = null);

internal static class OrderRoutes
{
    public static void MapOrders(this RouteGroupBuilder api)
    {
        var orders = api.MapGroup("/orders").WithTags("Orders");
        orders.MapPost("", Place).Needs(Permissions.OrdersWrite, "Place an order").Returns<OrderResource>(201);
        orders.MapGet("", List).Needs(Permissions.OrdersRead, "List orders, newest first");
        orders.MapGet("/{id:long}", Get).Needs(Permissions.OrdersRead, "Get an order").Returns<OrderResource>();
        orders.MapPost("/{id:long}/void", Void).Needs(Permissions.OrdersWrite, "Void an order").Returns<OrderResource>();
        orders.MapPost("/{id:long}/lines/{position:int}/void", VoidOne)
            .Needs(Permissions.OrdersWrite, "Void a line, or part of it")
            .Returns<OrderResource>();
    }

    private static async Task<IResult> Place(ApiCall call, Body<OrderRequest> body, PlaceOrder place) =>
        Reply.Created(await place.Run(call.Caller, body.Value, call.Key), OrderResource.Of, order => $"orders/{order.Id}");

    private static async Task<ListEnvelope<OrderResource>> List(ApiCall call, Listing listing, OrderQueries orders) =>
        listing.Reply(await orders.List(call.Caller, listing.Page), OrderResource.Of);

    private static async Task<IResult> Get(ApiCall call, long id, OrderQueries orders) =>
        Reply.Found(await orders.Find(call.Caller, id), "order", OrderResource.Of);

    private static async Task<IResult> Void(ApiCall call, long id, Body<VoidRequest> body, VoidOrder voidOrder) =>
        Reply.Done(
            await voidOrder.Run(
                call.Caller,
                new Voiding(id, body.Value.Restock, body.Value.Reason, body.Value.RefundMethod),
                call.Key),
            OrderResource.Of);

    private static async Task<IResult> VoidOne(
        ApiCall call,
        long id,
        int position,
        Body<LineVoidRequest> body,
        VoidLine voidLine)
    {
        var (restock, quantity, reason, refundMethod) = body.Value;
        var voiding = new LineVoiding(new Voiding(id, restock, reason, refundMethod), position, quantity);
        return Reply.Done(await voidLine.Run(call.Caller, voiding, call.Key), OrderResource.Of);
    }
}
