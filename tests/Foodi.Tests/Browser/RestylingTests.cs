using System.Text.Json;
using Foodi.Domain.Imports;

namespace Foodi.Tests.Browser;

public sealed class RestylingTests
{
    private const int Rows = 200;

    // One rule such as ".a:has(.b) > :first-child", whose target has no class or tag, makes Chromium restyle every
    // page whole at each change, whether or not the rule matches there.
    [Fact]
    public async Task Typing_a_line_of_a_count_does_not_restyle_the_other_rows()
    {
        await using var kitchen = await Kitchen.Open();
        var items = Enumerable.Range(0, Rows).Select(i => $"Item {i},kg,1\n");
        _ = (await kitchen.Import(ImportKind.Ingredients, "name,unit,quantity\n" + string.Concat(items))).Counts;
        await using var owner = await Tab.SignIn(kitchen, $"/counts/{await kitchen.CountSheet()}");
        await owner.Fill("Beef", "19");
        await owner.Sees("Saved: 19", ".count-rows");

        var restyled = await RestyledDuring(owner, async () =>
        {
            await owner.Page.Keyboard.TypeAsync("5");
            await owner.Sees("Saved: 195", ".count-rows");
        });

        Assert.InRange(restyled.Max(), 1, Rows / 2);
    }

    /// <summary>Answers with the number of elements in each of Chromium's style passes.</summary>
    private static async Task<List<int>> RestyledDuring(Tab tab, Func<Task> action)
    {
        List<JsonElement> events = [];
        var complete = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var browser = await tab.Page.Context.NewCDPSessionAsync(tab.Page);
        browser.Event("Tracing.dataCollected").OnEvent +=
            (_, data) => events.AddRange(data!.Value.GetProperty("value").Clone().EnumerateArray());
        browser.Event("Tracing.tracingComplete").OnEvent += (_, _) => complete.SetResult();
        var tree = (await browser.SendAsync("Page.getFrameTree"))!.Value;
        var frame = tree.GetProperty("frameTree").GetProperty("frame").GetProperty("id").GetString();
        await browser.SendAsync("Tracing.start", new() { ["categories"] = "devtools.timeline" });
        await action();
        await browser.SendAsync("Tracing.end");
        await complete.Task;

        // A trace covers the whole browser, and so other tests' tabs too. A pass that it cut short has no count.
        return
        [
            .. from each in events
               where each.GetProperty("name").ValueEquals("UpdateLayoutTree")
               let pass = each.GetProperty("args")
               where pass.GetProperty("beginData").GetProperty("frame").ValueEquals(frame)
               select pass.TryGetProperty("elementCount", out var count) ? count.GetInt32() : 0,
        ];
    }
}
