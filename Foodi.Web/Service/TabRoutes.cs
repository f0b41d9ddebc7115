using Foodi.Data.Service;
using Foodi.Domain.Orders;
using Foodi.Domain.Service;
using Foodi.Web.Api;
using Foodi.Web.Orders;

namespace Foodi.Web.Service;

/// <param name="Amount">Negative for a refund.</param>
internal sealed record PaymentResource(PaymentMethod Method, decimal Amount, decimal? Tendered, decimal? Change)
{
    public static PaymentResource Of(Payment payment) =>
        new(
            payment.Method,
            payment.Amount.Trimmed(),
            payment.Tendered?.Trimmed(),
            (payment.Tendered - payment.Amount)?.Trimmed());
}

/// <param name="Amount">With its tax.</param>
internal sealed record TaxResource(decimal Percent, decimal Amount, decimal Tax)
{
    public static TaxResource Of(TaxedAmount rate) => new(rate.Percent, rate.Amount.Trimmed(), rate.Tax.Trimmed());
}

/// <param name="Subtotal">What stands of its orders, with tax.</param>
/// <param name="Total">The same, less the discount.</param>
/// <param name="Tax">The tax in the total.</param>
internal sealed record TabResource(
    int Id,
    string Name,
    TabStatus Status,
    decimal Subtotal,
    decimal Discount,
    string? DiscountReason,
    decimal Total,
    decimal Tax,
    decimal Due,
    string Currency,
    IReadOnlyList<TaxResource> Taxes,
    IReadOnlyList<PaymentResource> Payments,
    IReadOnlyList<OrderResource> Orders,
    string OpenedBy,
    DateTime OpenedAt,
    string? SettledBy,
    DateTime? SettledAt)
{
    public static TabResource Of(TabSummary tab) => new(
        tab.Id,
        tab.Name,
        tab.Status,
        tab.Bill.Subtotal().Trimmed(),
        tab.Bill.Discount().Trimmed(),
        tab.Bill.DiscountReason,
        tab.Bill.Total().Trimmed(),
        tab.Bill.ByRate().Sum(rate => rate.Tax).Trimmed(),
        tab.Due().Trimmed(),
        tab.Currency.Code,
        tab.Bill.ByRate().ConvertAll(TaxResource.Of),
        [.. tab.Bill.Payments.Select(PaymentResource.Of)],
        [.. tab.Bill.Orders.Select(OrderResource.Of)],
        tab.OpenedBy,
        tab.OpenedAt.UtcDateTime,
        tab.SettledBy,
        tab.SettledAt?.UtcDateTime);
}

internal sealed record MoveRequest(int? TabId);

internal static class TabRoutes
{
    public static void MapTabs(this RouteGroupBuilder api)
    {
        var tabs = api.MapGroup("/tabs").WithTags("Service");
        tabs.MapPost("", Open).Needs(Permissions.OrdersWrite, "Open a tab").Returns<TabResource>(201);
        tabs.MapGet("", List).Needs(Permissions.OrdersRead, "List tabs, newest first");
        tabs.MapGet("/{id:int}", Get).Needs(Permissions.OrdersRead, "Get a tab").Returns<TabResource>();
        tabs.MapPatch("/{id:int}", Rename).Needs(Permissions.OrdersWrite, "Rename a tab").Returns<TabResource>();
        tabs.MapPost("/{id:int}/settle", Settle).Needs(Permissions.OrdersWrite, "Settle a tab").Returns<TabResource>();
        api.MapPost("/orders/{id:long}/move", Move)
            .WithTags("Service")
            .Needs(Permissions.OrdersWrite, "Move an order to a tab")
            .Returns<OrderResource>();
    }

    private static async Task<IResult> Open(ApiCall call, Body<TabFields> body, SaveTab save) =>
        Reply.Created(
            await save.Run(call.Caller, id: null, body.Value, call.Key),
            TabResource.Of,
            tab => $"tabs/{tab.Id}");

    private static async Task<ListEnvelope<TabResource>> List(
        ApiCall call,
        Listing listing,
        string? status,
        TabQueries tabs) =>
        listing.Reply(
            await tabs.List(call.Caller, listing.Page, Listing.Filter<TabStatus>("status", status)),
            TabResource.Of);

    private static async Task<IResult> Get(ApiCall call, int id, TabQueries tabs) =>
        Reply.Found(await tabs.Find(call.Caller, id), "tab", TabResource.Of);

    private static async Task<IResult> Rename(ApiCall call, int id, Body<TabFields> body, SaveTab save) =>
        Reply.Saved(await save.Run(call.Caller, id, body.Value), TabResource.Of);

    private static async Task<IResult> Settle(ApiCall call, int id, Body<SettleFields> body, SettleTab settle) =>
        Reply.Done(await settle.Run(call.Caller, id, body.Value, call.Key), TabResource.Of);

    private static async Task<IResult> Move(ApiCall call, long id, Body<MoveRequest> body, MoveRound move) =>
        Reply.Done(await move.Run(call.Caller, new RoundMove(id, body.Value.TabId), call.Key), OrderResource.Of);
}
