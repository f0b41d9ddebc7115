using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Foodi.Domain.Merchants;
using Foodi.Domain.Notifications;
using SmtpServer.Protocol;

namespace Foodi.Tests.Resilience;

public sealed class MailFaultTests
{
    private const string EndOfData = "\r\n.\r\n";

    private static readonly SmtpResponse TryLater = new(SmtpReplyCode.Aborted, "Try later");

    [Fact]
    public async Task Every_alert_arrives_through_a_server_that_refuses_hangs_defers_and_hangs_up()
    {
        await using var kitchen = await Kitchen.Open();
        using var proxy = new CuttingProxy(kitchen.Mail.Port, EndOfData);
        await using var rush = await Rush.Begin(kitchen, nodes: 1, $"--Foodi:Smtp:Port={proxy.Port}");
        Action[] faults =
        [
            () => proxy.IsDown = true,
            () => kitchen.Mail.Hold(),
            () => kitchen.Mail.Hold().SetResult(TryLater),
            () => proxy.Decide = () => Cut.After,
        ];
        rush.Dice.Shuffle(faults);

        foreach (var fault in faults)
        {
            var failuresBefore = Count("Deferred");
            fault();
            await Eventually.True(() => Count("Deferred") > failuresBefore);

            var sentBefore = Count("Accepted");
            (proxy.IsDown, proxy.Decide) = (false, () => Cut.None);
            kitchen.Mail.Recover();
            await Eventually.True(() => Count("Accepted") > sentBefore);
        }

        await rush.EndAndCheck();
        Assert.Empty(rush.Troubles);

        int Count(string outcome) => rush.Nodes[0].Output.Split($": {outcome}.").Length;
    }

    [Fact]
    public async Task A_451_is_retried_after_its_delay()
    {
        await using var kitchen = await Kitchen.Open(Db.Sqlite, "--Foodi:Outbox:RetrySeconds=600");
        kitchen.Mail.Hold().SetResult(TryLater);
        await kitchen.Sell(kitchen.Burger, 25);
        await kitchen.Notification(until: n => n is { Status: NotificationStatus.Pending, LastError: "451 Try later" });

        kitchen.Mail.Recover();
        Assert.Empty(await kitchen.DeliveredMail());

        kitchen.Clock.Advance(TimeSpan.FromSeconds(600));
        Assert.Single(await kitchen.DeliveredMail());
    }

    [Fact]
    public async Task A_hang_up_after_the_data_repeats_the_mail_under_the_same_message_id()
    {
        await using var kitchen = await Kitchen.Open();
        using var proxy = new CuttingProxy(kitchen.Mail.Port, EndOfData);
        await kitchen.Restart($"--Foodi:Smtp:Port={proxy.Port}");
        proxy.CutOnce(Cut.After);
        await kitchen.Sell(kitchen.Burger, 25);
        var brokenOff = await kitchen.Notification(until: n => n.Attempts is [{ Outcome: not null }, ..]);

        kitchen.Clock.Advance(TimeSpan.FromSeconds(10));

        Assert.Contains("broke off", brokenOff.Attempts[0].Reply);
        Assert.Equal(
            [brokenOff.MessageId, brokenOff.MessageId],
            (await kitchen.DeliveredMail()).Select(m => m.Message.MessageId));
    }

    [Theory, EveryDatabase]
    public async Task A_550_to_one_recipient_reaches_the_others_and_the_resend_only_the_corrected_one(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        kitchen.Mail.Knows = address => address != "typo@example.com";
        await Recipients(1, "typo@example.com", "chef@example.com");
        await kitchen.Sell(kitchen.Burger, 25);
        var failed = await kitchen.Notification(until: n => n.Status == NotificationStatus.Failed);
        Assert.StartsWith("typo@example.com: 550", failed.LastError);

        await Recipients(2, "owner@example.com", "chef@example.com");
        await kitchen.Get<ResendStuck>().Run(kitchen.Manager);

        Assert.Equal(
            ["chef@example.com", "owner@example.com"],
            (await kitchen.DeliveredMail()).SelectMany(mail => mail.Envelope));

        Task Recipients(int version, params string[] addresses) =>
            kitchen.Get<EditMerchant>().Run(
                kitchen.Manager,
                new("Burger Bar", "kitchen@example.com", "UTC", addresses, version));
    }

    [Fact]
    public async Task A_mail_that_hangs_and_one_that_is_refused_hold_up_no_other()
    {
        await using var kitchen = await Kitchen.Open(Db.Sqlite, "--Foodi:Outbox:LeaseSeconds=3600");
        var rival = await kitchen.OpenRival();
        var hang = new TaskCompletionSource<SmtpResponse>();
        kitchen.Mail.Knows = address => address != "rival@example.com";
        kitchen.Mail.Answer = mail =>
            mail.Subject!.EndsWith("Onion", StringComparison.Ordinal) ? hang.Task : Task.FromResult(SmtpResponse.Ok);
        await kitchen.Sell(kitchen.Burger, 25);
        await kitchen.Notification(until: n => n.Status == NotificationStatus.Sending);

        await rival.RunDownTo(rival.Cheese, 1);
        await kitchen.RunDownTo(kitchen.Cheese, 1);

        await Eventually.True(async () => (await kitchen.Outbox()).Select(n => n.Status)
            .SequenceEqual([NotificationStatus.Failed, NotificationStatus.Sent, NotificationStatus.Sending]));
        hang.SetResult(SmtpResponse.Ok);
        Assert.Equal(2, (await kitchen.DeliveredMail()).Count);
    }

    [Fact]
    public async Task A_server_without_tls_is_refused_by_default()
    {
        await using var kitchen = await Kitchen.Open(Db.Sqlite, "--Foodi:Smtp:Security=");

        await kitchen.Sell(kitchen.Burger, 25);

        var waiting =
            await kitchen.Notification(until: n => n is { Status: NotificationStatus.Pending, LastError: not null });
        Assert.Contains("does not offer STARTTLS", waiting.LastError);
        Assert.Empty(kitchen.Mail.Received);
    }

    [Fact]
    public async Task Starttls_wants_a_trusted_authority_but_no_revocation_list_and_the_right_password()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only on Linux can one process be told to trust a certificate.");
        using var authority = Authority();
        using var certificate = IssuedBy(authority);
        var server = new MailServer { Certificate = certificate, Password = "another" };
        string[] settings =
        [
            "--Foodi:Smtp:Security=",
            "--Foodi:Smtp:User=stock",
            "--Foodi:Smtp:Password=s3cret",
            "--Foodi:Outbox:SweepSeconds=1",
            "--Foodi:Outbox:RetrySeconds=1",
        ];
        await using var kitchen = await Kitchen.Empty(await TestDatabase.Create(Db.Sqlite), server, settings);
        await kitchen.SetUp();
        await kitchen.Sell(kitchen.Burger, 25);
        await kitchen.Notification(until: n => n.LastError?.Contains("is not trusted", StringComparison.Ordinal) == true);
        await kitchen.Restart("--Foodi:Smtp:Host=");

        var trusted = Path.Combine(kitchen.Database.Folder, "trusted.pem");
        await File.WriteAllTextAsync(trusted, authority.ExportCertificatePem());
        await using var node = await FoodiProcess
            .Start(
                [.. kitchen.Database.Settings, .. server.Settings, .. settings],
                adjust: start => start.Environment["SSL_CERT_FILE"] = trusted)
            .Serving();
        await kitchen.Notification(until: n =>
            n.Attempts[^1].Reply?.Contains("rejected the password", StringComparison.Ordinal) == true);

        server.Password = "s3cret";
        await kitchen.Notification(until: n => n.Status == NotificationStatus.Sent);
        Assert.Equal(
            (true, "stock"),
            Assert.Single(server.Received) is var mail ? (mail.WasEncrypted, mail.User) : default);
        Assert.DoesNotContain("s3cret", node.Output);
    }

    private static X509Certificate2 Authority()
    {
        using var key = RSA.Create(2048);
        var request = new CertificateRequest("CN=Private CA", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-2), DateTimeOffset.UtcNow.AddDays(2));
    }

    private static X509Certificate2 IssuedBy(X509Certificate2 authority)
    {
        using var key = RSA.Create(2048);
        var request = new CertificateRequest("CN=127.0.0.1", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(System.Net.IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        using var issued =
            request.Create(authority, DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1), [1]);
        return issued.CopyWithPrivateKey(key);
    }
}
