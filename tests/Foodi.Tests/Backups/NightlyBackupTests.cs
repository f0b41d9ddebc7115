using Foodi.Data.Backups;
using Foodi.Domain.Notifications;
using Foodi.Domain.Tills;
using Foodi.Web.Backups;

namespace Foodi.Tests.Backups;

public sealed class NightlyBackupTests
{
    private const string KeepTwo = "--Foodi:Backups:Keep=2";

    [Fact]
    public async Task One_is_taken_after_a_start_and_then_each_night_and_only_the_last_are_kept()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.SetDay("00:00", "Asia/Tokyo");
        var nineInTheEvening = kitchen.NextNoon();
        await kitchen.Restart(KeepTwo);
        await Eventually.True(() => Files(kitchen).Count == 1);
        await Eventually.True(async () => !(await kitchen.Get<AutomaticBackups>().TakeNow(kitchen.Admin)).IsRefused);

        Assert.Single(await NightlyAt(5.9));
        Assert.Equal(2, (await NightlyAt(6.1)).Count);
        var kept = await NightlyAt(24 + 6.1);

        Assert.Equal([30, 6], kept.Select(file => (int)(file.At - nineInTheEvening).TotalHours));
        Assert.Single(Files(kitchen), file => file.Occasion == BackupFolder.ByHand);
        Assert.Equal(3, Directory.GetFiles(Path.Combine(kitchen.Database.Folder, "backups")).Length);

        async Task<List<BackupFile>> NightlyAt(double hours)
        {
            kitchen.Clock.AdvanceTo(nineInTheEvening.AddHours(hours));
            Assert.Null(await kitchen.Get<AutomaticBackups>().TakeIfDue());
            return Files(kitchen).FindAll(file => file.Occasion == BackupFolder.Nightly);
        }
    }

    [Fact]
    public async Task A_copy_that_fails_its_check_sends_one_mail_and_costs_no_older_one()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Restart("--Foodi:Backups:Keep=1");
        await Eventually.True(() => Files(kitchen).Count == 1);
        var good = Files(kitchen);
        await kitchen.Database.Sql(
            "PRAGMA foreign_keys = OFF; UPDATE RecipeLines SET IngredientId = 99 WHERE Position = 0");

        foreach (var _ in Enumerable.Range(0, 2))
        {
            kitchen.Clock.Advance(TimeSpan.FromDays(1));
            await kitchen.Restart("--Foodi:Backups:Keep=1");
            await Eventually.True(() => kitchen.Get<AutomaticBackups>().Overview(kitchen.Admin)!.Failure is not null);
            await Eventually.True(async () => (await kitchen.Outbox()).Count > 0);
        }

        await kitchen.Restart();
        var mail = Assert.Single(await kitchen.DeliveredMail());
        Assert.Equal(["owner@example.com"], mail.Envelope);
        Assert.Contains("refers to missing rows", mail.Text);
        Assert.Equal(good, Files(kitchen));
    }

    [Fact]
    public async Task A_folder_that_is_lost_again_after_a_good_backup_sends_another_mail()
    {
        await using var kitchen = await Kitchen.Open();
        var folder = Path.Combine(kitchen.Database.Folder, "backups");

        foreach (var losses in Enumerable.Range(1, 2))
        {
            await StartNextDay();
            await Eventually.True(() => Files(kitchen).Count == 1);

            // Stopping waits for the job, which goes on after its file has appeared.
            await kitchen.Stop();
            Directory.Delete(folder, recursive: true);
            await File.WriteAllTextAsync(folder, "", TestContext.Current.CancellationToken);

            await StartNextDay();
            await Eventually.True(async () => (await kitchen.DeliveredMail()).Count == losses);
            await kitchen.Stop();
            File.Delete(folder);
        }

        Task StartNextDay()
        {
            kitchen.NextNoon();
            return kitchen.Restart(KeepTwo);
        }
    }

    [Fact]
    public async Task A_full_disk_is_named_in_one_mail_and_orders_go_on()
    {
        await using var kitchen = await Kitchen.Open();
        var (token, disk) =
            (await kitchen.Token(), Directory.CreateDirectory(Path.Combine(kitchen.Database.Folder, "disk")).FullName);
        await kitchen.Stop();
        var small = await SmallDisk.At(disk, "64k");

        await using var node = await FoodiProcess
            .Start(
                [.. kitchen.Database.Settings, .. kitchen.Mail.Settings, KeepTwo, $"--Foodi:Backups:Directory={disk}"],
                adjust: small.For())
            .Serving();

        await Eventually.True(() => kitchen.Mail.Received.Count == 1);
        Assert.StartsWith("The disk is full", kitchen.Mail.Received[0].Text);
        Assert.Equal(201, (await new ApiClient(node.Address, token).Order(kitchen.Burger)).Status);
    }

    [Fact]
    public async Task Only_an_admin_downloads_one_and_on_a_fresh_machine_it_brings_every_secret_back()
    {
        await using var listener = await WebhookListener.Start();
        await using var vendor = await TillStandIn.Start();
        string[] settings = [WebhookListener.Allowed, .. vendor.Settings, "--Foodi:Smtp:Host="];
        await using var old = await Kitchen.Open(Db.Sqlite, settings);
        using var server = new OAuthMailServer { Accepts = "user=a@example.com\u0001auth=Bearer t\u0001\u0001" };
        await old.Get<SaveMailSettings>().Run(
            old.Admin,
            new(
                "127.0.0.1",
                server.Port,
                SmtpSecurity.None,
                MailSignIn.Microsoft,
                "a@example.com",
                Tenant: "t",
                ClientId: "c"),
            "s3cret");
        await old.Get<AddWebhook>().Run(old.Manager, new(listener.Address));
        await old.Get<ConnectTill>().Run(old.Manager, new("square", TillStandIn.Token));
        var (token, manager) = (await old.Token(), await old.AddUser(Role.Manager));
        await old.Sell(old.Burger, 2);
        var path = $"/downloads/backups/{(await old.Get<AutomaticBackups>().TakeNow(old.Admin)).Value.Name}";
        using FormClient admin = new(old.Address), other = new(old.Address);
        Assert.Equal("/sign-in", await other.Landing(path));
        await Task.WhenAll(
            admin.SignIn("owner@example.com", Kitchen.Password),
            other.SignIn(manager.Email, Kitchen.Password));
        Assert.Equal(
            ("/problem/403", "status 404"),
            (await other.Landing(path), await admin.Landing("/downloads/backups/..%2Ffoodi.db")));

        var (database, file) =
            (await TestDatabase.Create(Db.Sqlite), Path.Combine(old.Database.Folder, "downloaded.bin"));
        await File.WriteAllBytesAsync(file, await (await admin.Get(path)).Content.ReadAsByteArrayAsync());
        Assert.Contains("give those again", (await FoodiProcess.Run(["restore", file, .. database.Settings])).Output);
        await using var fresh = await Kitchen.Empty(
            database,
            new MailServer(),
            [.. settings, $"--Foodi:Smtp:MicrosoftAuthority={listener.Address}"]);

        var api = new ApiClient(fresh.Address, token);
        listener.Answers(Microsoft.AspNetCore.Http.Results.Json(new { access_token = "t" }));
        Assert.Equal("19700", $"{(await api.Get("inventory-items/1")).Data["quantity"]}");
        Assert.Equal("accepted", (string?)(await api.Post("webhooks/1/test")).Data["outcome"]);
        Assert.Equal("ok", (string?)(await api.Post("connections/1/sync")).Data["status"]);
        Assert.Equal(SendOutcome.Accepted, (await fresh.Get<SendTestEmail>().Run(old.Admin)).Value.Outcome);
        Assert.Contains("client_secret=s3cret", listener.Received[^1].Body);
    }

    [Fact]
    public async Task On_a_database_server_the_page_says_whose_job_they_are()
    {
        await using var kitchen = await Kitchen.Open(Db.PostgreSql, KeepTwo);
        await using var screen = await Screen.For(kitchen, kitchen.Admin);

        await screen.Render<BackupsPage>().Shows(".empty h2", "Backups are your database server's job");
        Assert.Equal("not_sqlite", (await kitchen.Get<AutomaticBackups>().TakeNow(kitchen.Admin)).Refusal?.Code);
    }

    private static List<BackupFile> Files(Kitchen kitchen) =>
        kitchen.Get<AutomaticBackups>().Overview(kitchen.Admin)!.Files;
}
