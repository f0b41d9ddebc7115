using System.Diagnostics;
using System.Net;

namespace Foodi.Benchmarks;

/// <summary>Where one till sends its orders.</summary>
internal sealed record Counter(int Port, string Token, int Dish);

/// <summary>The published app in child processes, with a restaurant whose burgers will outlast any run.</summary>
internal sealed class Site(Kitchen kitchen, FoodiProcess[] nodes, string token) : IAsyncDisposable
{
    public IReadOnlyList<FoodiProcess> Nodes => nodes;

    public ApiClient Api => new(nodes[0].Address, token);

    /// <summary>Of the first node, in MB.</summary>
    public double PeakMemory
    {
        get
        {
            using var process = Process.GetProcessById(nodes[0].Id);
            return process.PeakWorkingSet64 / 1e6;
        }
    }

    public CookieContainer Cookies { get; } = new();

    public static async Task<Site> Open(Kitchen kitchen, int nodes = 1)
    {
        await Task.WhenAll(new[] { kitchen.Beef, kitchen.Cheese, kitchen.Onion }.Select(id => kitchen.Receive(id, 1e10m)));
        var token = await kitchen.Token();
        await kitchen.Stop();
        string[] settings =
        [
            .. kitchen.Database.Settings.Except([TestDatabase.EagerReader]),
            .. kitchen.Mail.Settings,
            "--Foodi:Api:RequestsPerMinute=0",
        ];
        var started = Enumerable.Range(0, nodes).Select(_ => FoodiProcess.Start(settings).Serving());
        var site = new Site(kitchen, await Task.WhenAll(started), token);
        using var browser = new FormClient(site.Nodes[0].Address, site.Cookies);
        await browser.SignIn("owner@example.com", Kitchen.Password);
        return site;
    }

    public Counter[] Tills(int count) =>
        [.. Enumerable.Repeat(new Counter(new Uri(nodes[0].Address).Port, token, kitchen.Burger), count)];

    /// <summary>A figure is worth nothing if the books that it left do not add up.</summary>
    public async Task Check()
    {
        if (await FoodiProcess.Run(["check", .. kitchen.Database.Settings]) is (not 0, var output, var error))
        {
            throw new InvalidOperationException($"foodi check failed: {output}{error}");
        }
    }

    /// <summary>Times some work, while Foodi's own till goes on ordering.</summary>
    public async Task<(double Seconds, double LongestWait)> WhileOrdering(Func<Task> work)
    {
        var (clock, longest) = (Stopwatch.StartNew(), 0.0);
        var working = work();
        var took = working.ContinueWith(_ => clock.Elapsed.TotalSeconds, TaskScheduler.Default);
        while (!working.IsCompleted)
        {
            var order = await Timings.Of(1, async () => _ = (await Api.Order(kitchen.Burger)).Data);
            longest = Math.Max(longest, order.Median / 1000);
            await Task.WhenAny(working, Task.Delay(200));
        }

        await working;
        return (await took, longest);
    }

    /// <summary>Adds an ingredient and a dish that takes all of it, so that selling the dish raises an alert.</summary>
    public async Task<Func<Task>> AddAlerter()
    {
        var key = Guid.NewGuid().ToString();
        var item =
            (await Api.Post(
                "inventory-items",
                new { sku = key, name = "Saffron", unit = "g", quantity = 1 },
                key)).Data["id"];
        var recipe = new[] { new { inventory_item_id = item, quantity = 1 } };
        var dish = (int)(await Api.Post("products", new { name = "Paella", price = 20, recipe })).Data["id"]!;
        return async () =>
        {
            var arrived = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            kitchen.Mail.Answer = _ =>
            {
                arrived.TrySetResult();
                return Task.FromResult(SmtpServer.Protocol.SmtpResponse.Ok);
            };
            await Api.Order(dish);
            await arrived.Task.WaitAsync(Eventually.Deadline);
            await Api.Post($"inventory-items/{item}/movements", new { kind = "delivery", quantity = 1 });
        };
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(nodes.Select(node => node.DisposeAsync().AsTask()));
        await kitchen.DisposeAsync();
    }
}
