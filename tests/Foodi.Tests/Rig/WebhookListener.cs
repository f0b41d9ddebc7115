using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace Foodi.Tests.Rig;

internal sealed record ReceivedPost(string Path, IHeaderDictionary Headers, string Body);

/// <summary>An HTTP server on loopback that keeps what is posted to it.</summary>
internal sealed class WebhookListener : IAsyncDisposable
{
    public const string Allowed = "--Foodi:Webhooks:AllowPrivate=true";

    private readonly ConcurrentQueue<ReceivedPost> received = [];
    private readonly WebApplication app;

    private WebhookListener()
    {
        var builder = WebApplication.CreateSlimBuilder([$"--urls={Address}"]);
        builder.Logging.ClearProviders();
        app = builder.Build();
        app.Run(async http =>
        {
            using var reader = new StreamReader(http.Request.Body);
            var headers = new HeaderDictionary(http.Request.Headers.ToDictionary(StringComparer.OrdinalIgnoreCase));
            received.Enqueue(new ReceivedPost(http.Request.Path, headers, await reader.ReadToEndAsync()));
            await (await Answer(http)).ExecuteAsync(http);
        });
    }

    public string Address { get; } = $"http://127.0.0.1:{Machine.FreePort()}";

    public IReadOnlyList<ReceivedPost> Received => [.. received];

    public Func<HttpContext, Task<IResult>> Answer { get; set; } = _ => Task.FromResult(Results.NoContent());

    public static async Task<WebhookListener> Start()
    {
        var listener = new WebhookListener();
        await listener.app.StartAsync();
        return listener;
    }

    public void Answers(IResult answer) => Answer = _ => Task.FromResult(answer);

    public async ValueTask DisposeAsync() => await app.DisposeAsync();
}
