using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Foodi.Tests.Rig;

/// <summary>One person's Chromium, driven by what they can see. A script error on any page fails the test.</summary>
internal sealed class Tab(IPage page) : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> scriptErrors = [];

    public IPage Page => page;

    public static async Task<Tab> Open(string address, string locale = "en-US", int width = 1440)
    {
        var context = await (await SharedParts.Browser()).NewContextAsync(new()
        {
            BaseURL = address,
            Locale = locale,
            ViewportSize = new() { Width = width, Height = 900 },
        });
        context.SetDefaultTimeout((float)Eventually.Deadline.TotalMilliseconds);
        var tab = new Tab(await context.NewPageAsync());
        tab.Page.PageError += (_, error) => tab.scriptErrors.Enqueue(error);
        return tab;
    }

    public static async Task<Tab> SignIn(
        Kitchen kitchen,
        string path,
        string email = "owner@example.com",
        string locale = "en-US",
        int width = 1440)
    {
        var tab = await Open(path.StartsWith('/') ? kitchen.Address : path, locale, width);
        await tab.Go(path);
        await tab.Fill("Email", email);
        await tab.Fill("Password", Kitchen.Password);
        await tab.Press("Sign in");
        await tab.Page.WaitForSelectorAsync(".shell h1, .driver-page h1");
        return tab;
    }

    public Task Go(string path) => page.GotoAsync(path);

    public ILocator Field(string label) => page.GetByLabel(label, new() { Exact = true }).Last;

    public ILocator Button(string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).Last;

    public ILocator Tile(string dish) =>
        page.Locator(
            ".tile",
            new() { Has = page.Locator(".tile-name", new() { HasTextRegex = new Regex($"^{Regex.Escape(dish)}$") }) });

    public async Task Fill(string label, string text)
    {
        // A dialog takes the focus just after it appears. No person types sooner than that, but a script would.
        await Field(label).WaitForAsync();
        await page.WaitForFunctionAsync(
            "document.querySelector('[role=dialog]')?.contains(document.activeElement) ?? true");
        await Field(label).FillAsync(text);
    }

    public Task Choose(string label, string option) =>
        Field(label).SelectOptionAsync(new SelectOptionValue { Label = option });

    public Task Press(string button) => Button(button).ClickAsync();

    /// <summary>Presses a dialog's button, and waits for it to close.</summary>
    public async Task Finish(string button)
    {
        await page.GetByRole(AriaRole.Dialog)
            .GetByRole(AriaRole.Button, new() { Name = button, Exact = true })
            .ClickAsync();
        await Assertions.Expect(page.GetByRole(AriaRole.Dialog)).ToHaveCountAsync(0);
    }

    public Task Follow(string link) => page.GetByRole(AriaRole.Link, new() { Name = link }).First.ClickAsync();

    public Task Sees(string text, string within = "body") =>
        Assertions.Expect(page.Locator(within).First).ToContainTextAsync(text, new() { UseInnerText = true });

    public async Task RingUp(string dish, int quantity)
    {
        await Tile(dish).ClickAsync();
        await Fill($"How many {dish}", $"{quantity}");
    }

    public Task PlaceOrder() => page.Locator(".place").ClickAsync();

    public async ValueTask DisposeAsync()
    {
        await page.Context.CloseAsync();
        Assert.Empty(scriptErrors);
    }
}
