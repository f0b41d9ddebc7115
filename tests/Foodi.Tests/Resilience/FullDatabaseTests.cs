namespace Foodi.Tests.Resilience;

public sealed class FullDatabaseTests
{
    [Fact]
    public async Task A_full_disk_refuses_orders_clearly_and_whole_and_takes_them_again_once_there_is_room()
    {
        await using var kitchen = await Kitchen.Open();
        var (dish, token) = (
            await kitchen.AddDish("Bite", (kitchen.Beef, 1, "g"), (kitchen.Cheese, 1, "g")),
            await kitchen.Token());
        await kitchen.Stop();
        var disk = Directory.CreateDirectory(Path.Combine(kitchen.Database.Folder, "disk")).FullName;
        var small = await SmallDisk.At(disk, "8m");
        var prepare = $"cp '{disk}'/../foodi.db* '{disk}' && head -c 6000000 /dev/zero > '{disk}/ballast'";
        await using var node = await FoodiProcess
            .Start([$"--Foodi:DataDirectory={disk}", "--Foodi:Backups:Keep=0"], adjust: small.For(prepare))
            .Serving();
        var api = new ApiClient(node.Address, token);

        var sold = 0;
        ApiAnswer answer;
        while ((answer = await api.Order(dish, key: $"{sold}")).Status == 201 && sold < 2000)
        {
            sold++;
        }

        Assert.Equal((503, "database_full"), (answer.Status, answer.Code));
        Assert.Equal([$"{20_000 - sold}", $"{5_000 - sold}", "1000"], (await api.Get("inventory-items")).Each("quantity"));
        Assert.Equal(sold + 1, (await api.Get("inventory-items/1/movements?per_page=200")).Data.AsArray().Count);

        File.Delete($"/proc/{node.Id}/root{disk}/ballast");
        Assert.Equal(sold + 1, (int)(await api.Order(dish, key: $"{sold}")).Data["number"]!);
    }

    [Fact]
    public async Task Postgresqls_disk_full_error_at_the_last_write_leaves_nothing_half_written()
    {
        await using var kitchen = await Kitchen.Open(Db.PostgreSql);
        await kitchen.Database.Sql(
            """
            CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
            CREATE TRIGGER no_room BEFORE INSERT ON "KeptAnswers" EXECUTE FUNCTION no_room();
            """);

        var refused = await kitchen.OrderUnder("key", burgers: 25);

        Assert.Equal("database_full", refused.Refusal?.Code);
        Assert.Equal((20_000, 5_000, 1_000), await kitchen.Levels());
        Assert.Empty(await kitchen.Outbox());
        await kitchen.Database.Sql("DROP FUNCTION no_room CASCADE");
        Assert.Equal(1, (await kitchen.OrderUnder("key", burgers: 25)).Value.Number);
    }
}
