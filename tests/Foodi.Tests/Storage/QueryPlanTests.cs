namespace Foodi.Tests.Storage;

public sealed class QueryPlanTests
{
    /// <summary>From its sixth run on, a prepared statement may get a plan that ignores its values.</summary>
    private const int Runs = 10;

    // A full page of orders is so large a part of this short history that a scan of their lines is the right plan.
    private static readonly string[] Reads =
    [
        "inventory-items", "inventory-items/1", "inventory-items/1/movements", "inventory-items/1/movements?search=7",
        "inventory-items/1/movements?kind=delivery", "inventory-items/1/prices", "orders?per_page=2", "orders/7",
        "orders?search=7", "products", "batches", "counts", "invoices", "notifications", "tabs",
    ];

    [Fact]
    public async Task No_page_of_a_list_scans_the_whole_history_on_PostgreSql()
    {
        await using var kitchen = await Kitchen.Open(Db.PostgreSql);
        var taste = await kitchen.AddDish("Taste", (kitchen.Beef, 1, "g"), (kitchen.Cheese, 0.1m, "g"));
        foreach (var _ in Enumerable.Range(0, 3))
        {
            await Task.WhenAll(Enumerable.Range(0, 1_000).Select(_ => kitchen.Sell(taste, 1)));
        }

        var api = await kitchen.Api();
        await kitchen.Database.Sql("ANALYZE");
        var before = await RowsScanned(kitchen);

        await kitchen.Start();
        foreach (var path in Reads.SelectMany(path => Enumerable.Repeat(path, Runs)))
        {
            Assert.Equal(200, (await api.Get(path)).Status);
        }

        Assert.Equal(before, await RowsScanned(kitchen));
    }

    // A session's counts are certain to be in the statistics only once it has ended.
    private static async Task<string?> RowsScanned(Kitchen kitchen)
    {
        await kitchen.Stop();
        await Eventually.True(async () => await kitchen.Database.Sql(
            "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND application_name LIKE 'Foodi%'") is null);
        return (string?)await kitchen.Database.Sql(
            """
            SELECT string_agg(relname || ' ' || seq_tup_read, ', ' ORDER BY relname)
            FROM pg_stat_user_tables WHERE relname IN ('Movements', 'Orders', 'OrderLines')
            """);
    }
}
