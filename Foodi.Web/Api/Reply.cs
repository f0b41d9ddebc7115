namespace Foodi.Web.Api;

internal sealed record Envelope<T>(T Data);

/// <summary>Turns what a use case or query gave into a response.</summary>
internal static class Reply
{
    public const string ReplayHeader = "Idempotent-Replay";

    public static IResult Found<T, TResource>(T? found, string what, Func<T, TResource> map)
        where T : class =>
            found is null ? Problems.Of(new NotFound(what)) : TypedResults.Ok(new Envelope<TResource>(map(found)));

    public static IResult Saved<T, TResource>(Result<T> result, Func<T, TResource> map) =>
        result.IsRefused ? Problems.Of(result.Refusal) : TypedResults.Ok(new Envelope<TResource>(map(result.Value)));

    /// <param name="location">Where the new thing can be read, below the API's root.</param>
    public static IResult Created<T, TResource>(Result<T> result, Func<T, TResource> map, Func<T, string> location) =>
        result.IsRefused
            ? Problems.Of(result.Refusal)
            : new Posted<TResource>(
                StatusCodes.Status201Created,
                result.IsReplay,
                map(result.Value),
                location(result.Value));

    public static IResult Done<T, TResource>(
        Result<T> result,
        Func<T, TResource> map,
        int status = StatusCodes.Status200OK) =>
        result.IsRefused
            ? Problems.Of(result.Refusal)
            : new Posted<TResource>(status, result.IsReplay, map(result.Value), null);

    public static RouteHandlerBuilder Returns<TResource>(
        this RouteHandlerBuilder route,
        int status = StatusCodes.Status200OK) =>
        route.Produces<Envelope<TResource>>(status);

    private sealed record Posted<T>(int Status, bool IsReplay, T Data, string? Location) : IResult
    {
        public Task ExecuteAsync(HttpContext http)
        {
            http.Response.StatusCode = IsReplay ? StatusCodes.Status200OK : Status;
            http.Response.Headers[ReplayHeader] = IsReplay ? "true" : "false";
            http.Response.Headers.Location = Location is null ? null : $"{HttpApi.Root}/{Location}";
            return http.Response.WriteAsJsonAsync(new Envelope<T>(Data), ApiJson.Options);
        }
    }
}
