using System.Security.Cryptography;
using Foodi.Data.Backups;
using Foodi.Data.Storage.Sqlite;
using Foodi.Web.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace Foodi.Tests.Backups;

public sealed class BackupTests
{
    [Fact]
    public async Task A_backup_taken_while_orders_run_restores_to_books_that_agree_and_what_it_replaces_is_kept()
    {
        await using var kitchen = await Kitchen.Open();
        await Task.WhenAll(new[] { kitchen.Beef, kitchen.Cheese, kitchen.Onion }.Select(id => kitchen.Receive(id, 1e9m)));
        var (file, settings) = (Path.Combine(kitchen.Database.Folder, "it's a copy.db"), kitchen.Database.Settings);
        var before = await kitchen.Sell(kitchen.Burger, 1);

        var backup = FoodiProcess.Run(["backup", file, .. settings]);
        while (!backup.IsCompleted)
        {
            await kitchen.Sell(kitchen.Burger, 1);
        }

        var after = await kitchen.Sell(kitchen.Burger, 1);
        Assert.Equal((0, ""), ((await backup).ExitCode, (await backup).Error));
        Assert.Contains("Stop it first", (await FoodiProcess.Run(["restore", file, .. settings])).Error);
        await kitchen.Stop();
        Assert.Equal(0, (await FoodiProcess.Run(["restore", file, .. settings])).ExitCode);
        await kitchen.Start();

        var restored = (long)(await kitchen.Database.Sql("SELECT COUNT(*) FROM Orders"))!;
        Assert.InRange(restored, before.Number, after.Number - 1);
        Assert.Equal(1e9m + 20_000 - (150 * restored), await kitchen.Level(kitchen.Beef));
        await kitchen.AssertBooksAgree();
        var replaced = Assert.Single(Directory.GetFiles(Path.Combine(kitchen.Database.Folder, "backups"), "*.db"));
        Assert.Equal([$"{after.Number}"], await new SqliteFile(replaced).Ask("SELECT COUNT(*) FROM Orders"));
    }

    [Fact]
    public async Task What_is_no_sound_backup_is_refused_by_its_fault_and_a_damaged_database_can_still_be_replaced()
    {
        await using var kitchen = await Kitchen.Open();
        var (folder, live) = (kitchen.Database.Folder, Path.Combine(kitchen.Database.Folder, "foodi.db"));
        var good = Path.Combine(folder, "good.db");
        await kitchen.Get<SqliteBackups>().Take(good);
        Assert.Contains("must be a new file", (await kitchen.Get<SqliteBackups>().Take(good)).Refusal?.Message);
        await kitchen.Stop();
        await using var idle = FoodiApp.Build([.. kitchen.Database.Settings]);
        var (backups, bytes, untouched) = (
            idle.Services.GetRequiredService<SqliteBackups>(),
            await File.ReadAllBytesAsync(good),
            HashOf(live));

        await Refuses("There is no such file", content: null);
        await Refuses("cannot be read", "no database"u8.ToArray());
        await Refuses("no Foodi database", []);
        await Refuses("cannot be read", bytes[..(bytes.Length / 2)]);
        await Refuses("refers to missing rows", bytes, "PRAGMA foreign_keys = OFF; DELETE FROM Ingredients");
        await Refuses("newer Foodi", bytes, "INSERT INTO __EFMigrationsHistory VALUES ('29990101000000_Future', '99')");

        await File.WriteAllTextAsync(live, "scribbled over");
        Assert.Contains("it replaced", (await backups.Restore(good)).Value);
        Assert.Equal(
            "scribbled over",
            await File.ReadAllTextAsync(Directory.GetFiles(Path.Combine(folder, "backups"), "*.db").Single()));
        Assert.Equal(["3"], await new SqliteFile(live).Ask("SELECT COUNT(*) FROM Ingredients"));

        async Task Refuses(string reason, byte[]? content, string? sql = null)
        {
            var file = Path.Combine(folder, $"{Guid.NewGuid():N}.db");
            await (content is null ? Task.CompletedTask : File.WriteAllBytesAsync(file, content));
            await (sql is null ? Task.CompletedTask : new SqliteFile(file).Ask(sql));
            Assert.Contains(reason, (await backups.Restore(file)).Refusal?.Message);
            Assert.Equal(untouched, HashOf(live));
        }
    }

    [Fact]
    public async Task A_database_is_backed_up_before_it_is_migrated_and_only_then()
    {
        var database = await TestDatabase.Create(Db.Sqlite);
        await database.Sql("CREATE TABLE Earlier (Note TEXT); INSERT INTO Earlier VALUES ('kept')");
        await using var kitchen = await Kitchen.Empty(database, new MailServer());

        await kitchen.Restart();

        var backup = new SqliteFile(Assert.Single(Directory.GetFiles(Path.Combine(database.Folder, "backups"))));
        Assert.Equal(["Earlier"], await backup.Ask("SELECT name FROM sqlite_master"));
        Assert.Equal(["kept"], await backup.Ask("SELECT Note FROM Earlier"));
    }

    [Fact]
    public async Task A_database_from_a_newer_foodi_keeps_every_byte()
    {
        await using var database = await TestDatabase.Create(Db.Sqlite);
        await database.Sql(
            "CREATE TABLE __EFMigrationsHistory (MigrationId TEXT, ProductVersion TEXT); CREATE TABLE __EFMigrationsLock (Id);"
            + "INSERT INTO __EFMigrationsHistory VALUES ('29990101000000_Future', '99')");
        var before = HashOf(Path.Combine(database.Folder, "foodi.db"));

        var (exitCode, _, error) = await FoodiProcess.Run(database.Settings);

        Assert.Equal((1, before), (exitCode, HashOf(Path.Combine(database.Folder, "foodi.db"))));
        Assert.Contains("newer Foodi", error);
    }

    private static string HashOf(string file) => Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(file)));
}
