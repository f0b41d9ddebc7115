namespace Foodi.Tests.Resilience;

public sealed class DatabaseOutageTests
{
    [Fact]
    public async Task Nothing_is_lost_or_doubled_when_postgresql_crashes_and_drops_connections_in_mid_commit()
    {
        await using var cluster = await OwnCluster();
        using var proxy = new CuttingProxy(cluster.Port, "COMMIT");
        await using var kitchen = await KitchenOn(cluster);
        await using var rush = await Rush.Begin(kitchen, nodes: 2, Through(proxy, kitchen));
        var dice = new Random(Rush.Seed);
        proxy.Decide = () =>
        {
            lock (dice)
            {
                return dice.Next(20) switch { 0 => Cut.Before, 1 => Cut.After, _ => Cut.None };
            }
        };

        for (var crashes = Rush.Number("FOODI_TEST_KILLS", 4) / 4; crashes >= 0; crashes--)
        {
            await rush.MoreOrders(150);
            var refusedBefore = rush.Troubles.GetValueOrDefault("database_unavailable");
            await cluster.Crash();
            await Eventually.True(() => rush.Troubles.GetValueOrDefault("database_unavailable") > refusedBefore);
            await cluster.Start();
        }

        await rush.MoreOrders();
        proxy.Decide = () => Cut.None;
        await rush.EndAndCheck();
        Assert.True(proxy.Cuts > 0);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_commit_that_loses_its_connection_is_settled_by_the_key_even_if_the_client_gave_none(
        bool wentThrough)
    {
        await using var cluster = await OwnCluster();
        using var proxy = new CuttingProxy(cluster.Port, "COMMIT");
        await using var kitchen = await KitchenOn(cluster);
        await kitchen.Restart(Through(proxy, kitchen));
        var api = await kitchen.Api();
        proxy.CutOnce(wentThrough ? Cut.After : Cut.Before);

        var placed = await api.Order(kitchen.Burger);

        Assert.Equal((1, 201, "false"), (proxy.Cuts, placed.Status, placed.Header("Idempotent-Replay")));
        Assert.Equal((1, 19_850), ((int)placed.Data["number"]!, await kitchen.Level(kitchen.Beef)));
    }

    [Fact]
    public async Task A_commit_that_cannot_be_settled_says_so_and_its_retry_gets_the_first_answer()
    {
        await using var cluster = await OwnCluster();
        using var proxy = new CuttingProxy(cluster.Port, "COMMIT");
        await using var kitchen = await KitchenOn(cluster);
        await kitchen.Restart(Through(proxy, kitchen));
        var api = await kitchen.Api();
        proxy.CutOnce(Cut.After, thenStayDown: true);

        var inDoubt = await api.Order(kitchen.Burger, 25, "key");
        proxy.IsDown = false;
        var retried = await api.Order(kitchen.Burger, 25, "key");

        Assert.Equal((503, "outcome_unknown", 200), (inDoubt.Status, inDoubt.Code, retried.Status));
        Assert.Equal(500, await kitchen.Level(kitchen.Onion));
        Assert.Single(await kitchen.DeliveredMail());
    }

    [Fact]
    public async Task While_postgresql_is_down_everything_says_so_and_then_recovers_unaided()
    {
        await using var cluster = await OwnCluster();
        await using var kitchen = await KitchenOn(cluster);
        await using var node = await FoodiProcess.Start(kitchen.Database.Settings).Serving();
        var api = new ApiClient(node.Address, await kitchen.Token());
        await kitchen.Stop();
        await using var till = await Tab.SignIn(kitchen, $"{node.Address}/till");
        await using var reloaded = await Tab.SignIn(kitchen, $"{node.Address}/stock");
        await till.RingUp("Burger", 2);

        await cluster.Crash();
        await till.PlaceOrder();
        await reloaded.Page.ReloadAsync();

        await till.Sees("The order is not confirmed. Foodi cannot reach its database", within: ".basket");
        await till.Sees("this page may be out of date");
        await reloaded.Sees("Foodi cannot reach its database", within: "h1");
        var (write, read) = (await api.Order(kitchen.Burger), await api.Get("orders"));
        Assert.Equal((503, "database_unavailable", "1"), (write.Status, write.Code, write.Header("Retry-After")));
        Assert.Equal(
            (503, 503, 200),
            (read.Status, (await api.Get("/health/ready")).Status, (await api.Get("/health/live")).Status));

        await cluster.Start();
        await Eventually.True(async () => (await api.Get("/health/ready")).Status == 200);
        await till.PlaceOrder();
        await till.Sees("Order 1 placed");
        await reloaded.Sees("19.7 kg");
    }

    private static Task<PostgresCluster> OwnCluster()
    {
        SharedParts.NeedLocalPostgreSql();

        // Commits still reach the operating system, which is all that a crash of PostgreSQL alone needs.
        return PostgresCluster.Create("fsync = off");
    }

    private static async Task<Kitchen> KitchenOn(PostgresCluster cluster)
    {
        var kitchen = await Kitchen.Empty(new TestDatabase(Db.PostgreSql, cluster.ConnectionString()), new MailServer());
        await kitchen.SetUp();
        return kitchen;
    }

    private static string Through(CuttingProxy proxy, Kitchen kitchen) =>
        $"--ConnectionStrings:Foodi={kitchen.Database.ConnectionString};Port={proxy.Port}";
}
