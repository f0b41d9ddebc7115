namespace Foodi.Tests.Resilience;

public sealed class CrashTests
{
    [Theory, EveryDatabase]
    public async Task Nothing_is_lost_or_doubled_when_nodes_are_killed_at_random(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        await using var rush = await Rush.Begin(kitchen, nodes: db == Db.Sqlite ? 1 : 2);

        for (var kills = Rush.Number("FOODI_TEST_KILLS", 3); kills > 0; kills--)
        {
            var victim = rush.Dice.Next(rush.Nodes.Count);

            // Most die under load; one in five dies wherever it happens to be, which may be its start-up.
            if (rush.Dice.Next(5) > 0)
            {
                await rush.Nodes[victim].Serving();
                await rush.MoreOrders();
            }

            await Task.Delay(rush.Dice.Next(700));
            await rush.Replace(victim);
        }

        await rush.EndAndCheck();
        Assert.Contains("no answer", rush.Troubles.Keys);
    }

    [Theory, EveryDatabase]
    public async Task Sigterm_under_load_answers_every_order_that_it_saved(Db db)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no SIGTERM.");
        await using var kitchen = await Kitchen.Open(db);
        var (water, token) = (await kitchen.AddDish("Water", (kitchen.Beef, 1, "mg")), await kitchen.Token());
        await using var node =
            await FoodiProcess.Start([.. kitchen.Database.Settings, "--Foodi:Api:RequestsPerMinute=0"]).Serving();
        var confirmed = 0;

        // No retries: an order that was saved but not answered would show as one too many.
        var tills = Enumerable.Range(0, 32).Select(_ => Assert.ThrowsAsync<HttpRequestException>(async () =>
        {
            while ((await new ApiClient(node.Address, token).Order(water)).Status == 201)
            {
                Interlocked.Increment(ref confirmed);
            }
        })).ToList();
        await Eventually.True(() => confirmed > 300);
        var exitCode = await node.Terminate();
        await Task.WhenAll(tills);

        Assert.Equal((0, confirmed + 1), (exitCode, (await kitchen.Movements(kitchen.Beef)).Count));
        Assert.DoesNotContain("fail:", node.Output);
        await kitchen.AssertBooksAgree();
    }
}
