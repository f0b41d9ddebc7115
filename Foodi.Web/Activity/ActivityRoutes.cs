using Foodi.Data.Activity;
using Foodi.Web.Api;

namespace Foodi.Web.Activity;

internal sealed record ActivityResource(
    long Id,
    DateTime At,
    string By,
    ActivityAction Action,
    string Subject,
    IReadOnlyList<FieldChange> Changes)
{
    public static ActivityResource Of(ActivityEntry entry) =>
        new(entry.Id, entry.At.UtcDateTime, entry.By, entry.Action, entry.Subject, entry.Changes);
}

internal static class ActivityRoutes
{
    public static void MapActivity(this RouteGroupBuilder api) => api.MapGet("/activity", List)
        .WithTags("Reports")
        .Needs(Permissions.InventoryRead, "List who changed what, newest first");

    private static async Task<ListEnvelope<ActivityResource>> List(
        ApiCall call,
        Listing listing,
        ActivityTrail trail) =>
        listing.Reply(await trail.List(call.Caller, listing.Page), ActivityResource.Of);
}
