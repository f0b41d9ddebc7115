using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Http.Connections;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.AspNetCore.SignalR.Protocol;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Foodi.Benchmarks;

/// <summary>
/// A page's real circuit with no browser behind it. The server does all that it would for one; fifty Chromiums on
/// the same two cores would measure Chromium.
/// </summary>
internal sealed class OpenPage(HubConnection hub, Site site, string address) : IAsyncDisposable
{
    private (byte[] Text, TaskCompletionSource Shown)? awaited;
    private string circuitId = "";

    public int Redraws { get; private set; }

    /// <summary>Opens a page, and returns once it shows the text.</summary>
    public static async Task<OpenPage> At(Site site, string path, string text, FoodiProcess? node = null)
    {
        var address = (node ?? site.Nodes[0]).Address;
        var builder = new HubConnectionBuilder()
            .WithUrl($"{address}/_blazor", HttpTransportType.WebSockets, options => options.Cookies = site.Cookies);
        builder.Services.RemoveAll<IHubProtocol>().AddSingleton<IHubProtocol, BlazorPack>();
        var page = new OpenPage(builder.Build(), site, address);
        var shown = page.Shows(text);
        await page.Start(path);
        await shown;
        return page;
    }

    public Task Shows(string text)
    {
        awaited = (Encoding.UTF8.GetBytes(text), new(TaskCreationOptions.RunContinuationsAsynchronously));
        return awaited.Value.Shown.Task.WaitAsync(Eventually.Deadline);
    }

    // As a browser does on leaving; the server would otherwise keep the circuit for a reconnection.
    public async ValueTask DisposeAsync()
    {
        using var goodbye = new FormUrlEncodedContent([new("circuitId", circuitId)]);
        await new ApiClient(address, token: null).Post("/_blazor/disconnect", goodbye);
        await hub.DisposeAsync();
    }

    private async Task Start(string path)
    {
        using var browser = new FormClient(address, site.Cookies);
        var html = await (await browser.Get(path)).Content.ReadAsStringAsync();
        var state = Regex.Match(html, "<!--Blazor-Server-Component-State:(.*?)-->").Groups[1].Value;
        var operations = Regex.Matches(html, "<!--Blazor:(.*?)-->").Select((marker, n) =>
            new { type = "add", ssrComponentId = n + 1, marker = JsonNode.Parse(marker.Groups[1].Value) });

        hub.On<long, byte[]>("JS.RenderBatch", (batch, changes) =>
        {
            Redraws++;
            if (awaited is var (text, shown) && changes.AsSpan().IndexOf(text) >= 0)
            {
                shown.TrySetResult();
            }

            return hub.SendAsync("OnRenderCompleted", batch, null);
        });
        hub.On<long, string, string, int, long, int>("JS.BeginInvokeJS", (call, _, _, _, _, _) =>
            hub.SendAsync("EndInvokeJSFromDotNet", call, true, $"[{call},true,null]"));

        await hub.StartAsync();
        circuitId = await hub.InvokeAsync<string>("StartCircuit", address + "/", address + path, "[]", state);
        await hub.SendAsync("UpdateRootComponents", JsonSerializer.Serialize(new { batchId = 1, operations }), state);
    }

    /// <summary>Blazor's protocol is MessagePack under another name.</summary>
    private sealed class BlazorPack : IHubProtocol
    {
        private readonly MessagePackHubProtocol pack = new();

        public string Name => "blazorpack";

        public int Version => 1;

        public TransferFormat TransferFormat => TransferFormat.Binary;

        public bool IsVersionSupported(int version) => true;

        public ReadOnlyMemory<byte> GetMessageBytes(HubMessage message) => pack.GetMessageBytes(message);

        public void WriteMessage(HubMessage message, IBufferWriter<byte> output) => pack.WriteMessage(message, output);

        public bool TryParseMessage(
            ref ReadOnlySequence<byte> input,
            IInvocationBinder binder,
            [NotNullWhen(true)] out HubMessage? message) =>
            pack.TryParseMessage(ref input, binder, out message);
    }
}
