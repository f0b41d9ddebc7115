using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Foodi.Tests.Rig;

internal sealed record ApiAnswer(int Status, string Text, HttpResponseHeaders Headers, string? MediaType)
{
    public JsonNode Json => JsonNode.Parse(Text)!;

    public JsonNode Data => Json["data"] ?? throw new InvalidOperationException($"{Status}: {Text}");

    public string? Code => (string?)Json["code"];

    public IEnumerable<string> FaultyFields => Json["errors"]?.AsObject().Select(error => error.Key) ?? [];

    public string? Header(string name) => Headers.TryGetValues(name, out var values) ? values.Single() : null;

    /// <summary>Whether it is the 409 for a step from one state to another, with both named.</summary>
    public bool Refuses(string from, string to) =>
        (Status, Code) == (409, "wrong_state")
        && Text.Contains(
            from == to ? $"is already {to}." : $"is {from}, and cannot become {to}.",
            StringComparison.Ordinal);

    /// <summary>One field of each item of a list.</summary>
    public IEnumerable<string> Each(string field) => Data.AsArray().Select(item => item![field]!.ToString());
}

/// <summary>Calls the API over real HTTP, as a till would. A body is JSON text, or an object to write as JSON.</summary>
internal sealed class ApiClient(string address, string? token)
{
    private static readonly HttpClient Http =
        new(new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false, UseProxy = false });

    public Task<ApiAnswer> Get(string path) => Send(HttpMethod.Get, path);

    public Task<ApiAnswer> Post(string path, object? body = null, string? key = null) =>
        Send(HttpMethod.Post, path, body, key);

    public Task<ApiAnswer> Patch(string path, object body) => Send(HttpMethod.Patch, path, body);

    public Task<ApiAnswer> Put(string path, object body) => Send(HttpMethod.Put, path, body);

    public Task<ApiAnswer> Order(int product, int quantity = 1, string? key = null) =>
        Post("orders", new { products = new[] { new { product_id = product, quantity } } }, key);

    public async Task<ApiAnswer> Send(HttpMethod method, string path, object? body = null, string? key = null)
    {
        using var request =
            new HttpRequestMessage(method, path.StartsWith('/') ? address + path : $"{address}/api/v1/{path}");
        request.Headers.Authorization = token is null ? null : new AuthenticationHeaderValue("Bearer", token);
        request.Content = body switch
        {
            null => null,
            HttpContent content => content,
            _ => new StringContent(body as string ?? JsonSerializer.Serialize(body), Encoding.UTF8, "application/json"),
        };
        if (key is not null)
        {
            request.Headers.TryAddWithoutValidation("Idempotency-Key", key);
        }

        using var response = await Http.SendAsync(request);
        var text = await response.Content.ReadAsStringAsync();
        return new ApiAnswer(
            (int)response.StatusCode,
            text,
            response.Headers,
            response.Content.Headers.ContentType?.MediaType);
    }
}

internal static class ApiClients
{
    public static async Task<ApiClient> Api(this Kitchen kitchen, params string[] scopes) =>
        new(kitchen.Address, await kitchen.Token(scopes));

    public static async Task<ApiClient> AdminApi(this Kitchen kitchen) =>
        new(
            kitchen.Address,
            (await kitchen.Get<IssueToken>().Run(Caller.Foodi(), new TokenRequest(null, "ops", [Scopes.All]))).Value);
}
