using static Foodi.Tests.Api.RouteTests;

namespace Foodi.Tests.Tasks;

public sealed class TaskTests
{
    [Theory, EveryDatabase]
    public async Task Running_low_opens_one_restock_task_and_restocking_completes_it(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var api = await kitchen.Api("tasks:read");

        await kitchen.Sell(kitchen.Burger, 25);
        await kitchen.Sell(kitchen.Burger, 5);
        await kitchen.Receive(kitchen.Onion, 50);
        AssertHas(
            """{"title": "Restock Onion", "priority": "high", "completed": false}""",
            Assert.Single((await api.Get("tasks")).Data.AsArray())!);

        await kitchen.Receive(kitchen.Onion, 500);
        Assert.Equal(["true"], (await api.Get("tasks")).Each("completed"));
    }

    [Theory, EveryDatabase]
    public async Task Tasks_are_added_changed_completed_once_and_deleted(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var api = await kitchen.Api("tasks:read", "tasks:write");

        var mop = await api.Post("tasks", new { title = "  Mop ", priority = "low" });
        await api.Post("tasks", new { title = "Fix the fridge", priority = "urgent" });
        await api.Post("tasks", new { title = new string('x', 255) });
        AssertHas("""{"id": 1, "title": "Mop", "priority": "low", "completed": false, "completed_at": null}""", mop.Data);
        Assert.Equal(["urgent", "medium", "low"], (await api.Get("tasks")).Each("priority"));

        AssertHas(
            """{"title": "Mop", "priority": "high"}""",
            (await api.Patch("tasks/1", new { priority = "high" })).Data);
        Assert.Equal(
            (200, 409),
            ((await api.Post("tasks/2/complete")).Status, (await api.Post("tasks/2/complete")).Status));
        Assert.Equal(
            (204, 404),
            ((await api.Send(HttpMethod.Delete, "tasks/3")).Status, (await api.Get("tasks/3")).Status));
        Assert.Equal(["Mop", "Fix the fridge"], (await api.Get("tasks")).Each("title"));
        Assert.Equal(["Mop"], (await api.Get("tasks?completed=false")).Each("title"));
    }
}
