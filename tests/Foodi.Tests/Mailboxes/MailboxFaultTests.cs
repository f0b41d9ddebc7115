using System.Runtime.Versioning;
using Foodi.Domain.Mailboxes;
using Foodi.Domain.Notifications;
using Foodi.Web.Mailboxes;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using static Foodi.Tests.Mailboxes.Letters;

namespace Foodi.Tests.Mailboxes;

public sealed class MailboxFaultTests
{
    private const string Often = "--Foodi:Mailbox:PollSeconds=1";

    [Fact]
    public async Task A_wrong_setting_is_named_and_the_mail_is_taken_once_it_is_right()
    {
        await using var box = await MailedKitchen.Unnamed();
        await box.Server.Deliver(Invoice("1"));

        Assert.Contains("rejected the user name or the password", await Failure(box.Fields, "wrong"));
        Assert.Contains("has no folder named Bills", await Failure(box.Fields with { Folder = "Bills" }));
        Assert.Contains("is not trusted", await Failure(box.Fields with { Security = SmtpSecurity.StartTls }));
        Assert.Contains("Could not start TLS", await Failure(box.Fields with { Security = SmtpSecurity.Tls }));
        Assert.Null((await box.State()).WorkedAt);

        await box.Save(box.Fields with { Folder = "inbox" });
        Assert.Equal(new MailboxCheck(Messages: 1, Drafts: 1), await box.Check());
        Assert.True(await box.State() is { LastError: null, WorkedAt: not null });

        async Task<string?> Failure(MailboxFields fields, string secret = Dovecot.Password)
        {
            await box.Save(fields, secret);
            var error = (await box.Check()).Error;
            Assert.Equal(error, (await box.State()).LastError);
            return error;
        }
    }

    [Fact]
    public async Task A_server_that_is_down_for_an_hour_is_mailed_about_once_and_then_caught_up_with()
    {
        await using var box = await MailedKitchen.Open();
        await box.Check();
        await box.Server.Deliver(Invoice("1"));
        await box.Server.Stop();

        Assert.StartsWith("Could not connect to 127.0.0.1", (await box.Check()).Error);
        Assert.Empty(await box.Kitchen.DeliveredMail());
        box.Kitchen.Clock.Advance(TimeSpan.FromMinutes(61));
        await box.Check();
        await box.Check();

        var mail = Assert.Single(await box.Kitchen.DeliveredMail());
        Assert.Equal("Mailed invoices are not reaching Burger Bar", mail.Message.Subject);
        Assert.NotNull((await box.State()).WorkedAt);
        await box.Server.Start();
        Assert.Equal(new MailboxCheck(Messages: 1, Drafts: 1), await box.Check());
    }

    [Fact]
    public async Task A_server_that_hangs_is_given_up_on()
    {
        await using var box = await MailedKitchen.Unnamed();
        using var link = await StalledLinkTo(box);
        box.Kitchen.Adjust = services => services.AddSingleton(new ImapTimeouts(TimeSpan.FromSeconds(1), TimeSpan.Zero));
        await box.Kitchen.Restart(MailedKitchen.Seldom);

        Assert.EndsWith("did not answer within 1 seconds.", (await box.Check()).Error);
    }

    [Theory, EveryDatabase]
    public async Task While_a_server_hangs_orders_are_placed_and_a_second_poll_is_refused(Db db)
    {
        await using var box = await MailedKitchen.Unnamed(db);
        await box.Server.Deliver(Invoice("1"));
        using var link = await StalledLinkTo(box);

        var hanging = box.Check();
        await Eventually.True(() => IsLeased(box));
        await box.Kitchen.Sell(box.Kitchen.Burger, 1);
        Assert.Equal("wrong_state", (await box.Kitchen.Get<PollMailbox>().Now(box.Kitchen.Manager, 1)).Refusal?.Code);

        link.Recover();
        Assert.Equal(new MailboxCheck(Messages: 1, Drafts: 1), await hanging);
    }

    [Fact, UnsupportedOSPlatform("windows")]
    public async Task Bad_messages_and_one_that_the_server_cannot_hand_over_keep_no_later_mail_waiting()
    {
        await using var box = await MailedKitchen.Open();
        await box.Server.Deliver(Invoice("1"));
        await box.Server.DeliverRaw([0xFF, 0, 0xFE, (byte)'\n']);
        await box.Server.DeliverRaw("From: <<\0@\nSubject: =?x?B?\n\n"u8.ToArray());
        File.SetUnixFileMode(await box.Server.DeliverRaw(Invoice("locked").Bytes()), UnixFileMode.None);
        await box.Server.DeliverRaw(Invoice("2").Bytes());

        for (var poll = 0; poll < Mailbox.MaxTries; poll++)
        {
            Assert.NotNull((await box.Check()).Error);
        }

        await box.Check();
        Assert.Null((await box.Check()).Error);
        Assert.Equal(["1.csv", "2.csv"], await box.FileNames());
        Assert.Equal(
            ["The message is damaged, or nested too deeply.", "Foodi tried 3 times to take it, and failed each time."],
            (await box.Notices()).Select(notice => notice.Why));
    }

    [Fact]
    public async Task A_file_that_became_a_draft_and_was_never_noted_is_not_taken_again_even_if_that_is_deleted()
    {
        await using var box = await MailedKitchen.Open();
        await box.Server.Deliver(Invoice("1"), Invoice("2"));
        await Run(box, "CREATE TRIGGER Crash BEFORE INSERT ON MailedFiles BEGIN SELECT RAISE(ABORT, 'crash'); END");

        Assert.StartsWith("Foodi could not save the mail.", (await box.Check()).Error);
        Assert.NotEmpty(box.Kitchen.TakeErrors());
        await box.Delete(Assert.Single(await box.Drafts()));
        await Run(box, "DROP TRIGGER Crash");

        Assert.Null((await box.Check()).Error);
        Assert.Equal(["2.csv"], await box.FileNames());
    }

    [Fact]
    public async Task A_message_that_Foodi_itself_fails_on_each_time_is_left_out()
    {
        await using var box = await MailedKitchen.Open();
        await box.Server.Deliver(Invoice("1"), Invoice("2"));
        await Run(
            box,
            "CREATE TRIGGER Fault BEFORE INSERT ON Originals WHEN NEW.Name = '1.csv' BEGIN SELECT RAISE(ABORT, 'x'); END");

        for (var poll = 0; poll < Mailbox.MaxTries; poll++)
        {
            Assert.NotNull((await box.Check()).Error);
        }

        Assert.Equal(new MailboxCheck(Messages: 2, Drafts: 1, LeftOut: 1), await box.Check());
        Assert.Equal(("Your invoice", Sender), (await box.Notices()).Select(each => (each.Subject, each.Sender)).Single());
        Assert.NotEmpty(box.Kitchen.TakeErrors());
    }

    [Fact]
    public async Task A_node_that_is_killed_while_it_polls_is_taken_over_from_when_its_lease_ends()
    {
        await using var box = await MailedKitchen.Unnamed(Db.PostgreSql);
        await box.Server.Deliver(Invoice("1"));
        using var link = await StalledLinkTo(box);
        await MakeDue(box);
        await using var node = await FoodiProcess.Start([.. box.Kitchen.Database.Settings, Often]).Serving();
        await Eventually.True(() => IsLeased(box));
        await node.Kill();
        link.Recover();

        box.Kitchen.Clock.Advance(Mailbox.LeaseLength);
        await box.Kitchen.Get<PollMailbox>().AllDue(CancellationToken.None);

        Assert.Equal(["1.csv"], await box.FileNames());
    }

    [Fact]
    public async Task Two_nodes_that_poll_over_TLS_take_each_message_once_while_its_drafts_are_being_deleted()
    {
        await using var box = await MailedKitchen.Unnamed(Db.PostgreSql);
        await box.Save(box.Fields with { Port = box.Server.TlsPort, Security = SmtpSecurity.Tls });
        await MakeDue(box);
        await using var first = Node();
        await using var second = Node();
        await Task.WhenAll(first.Serving(), second.Serving());

        List<string?> seen = [];
        for (var round = 1; round <= 4; round++)
        {
            await box.Server.Deliver([.. Enumerable.Range(0, 5).Select(i => Invoice($"{round}-{i}"))]);
            await Eventually.True(async () =>
            {
                var drafts = await box.Drafts();
                seen.AddRange(drafts.Select(draft => draft.FileName));
                await box.Delete(drafts);
                return seen.Distinct().Count() == round * 5;
            });
        }

        var done = box.Kitchen.Clock.GetUtcNow();
        await Eventually.True(async () => (await box.State()).WorkedAt > done.AddSeconds(1));
        Assert.Equal(20, seen.Count + (await box.Drafts()).Count);
        Assert.DoesNotContain(Dovecot.Password, first.Output + second.Output);

        FoodiProcess Node() => FoodiProcess.Start(
            [.. box.Kitchen.Database.Settings, Often],
            adjust: start => start.Environment["SSL_CERT_FILE"] = box.Server.CertificateFile);
    }

    private static async Task<WeakLink> StalledLinkTo(MailedKitchen box)
    {
        var link = new WeakLink($"imap://127.0.0.1:{box.Server.Port}");
        link.Stall();
        await box.Save(box.Fields with { Port = new Uri(link.Address).Port });
        return link;
    }

    private static Task<int> Run(MailedKitchen box, string sql) =>
        box.Kitchen.Get<Database>().Read(db => db.Database.ExecuteSqlRawAsync(sql));

    private static Task<bool> IsLeased(MailedKitchen box) =>
        box.Kitchen.Get<Database>().Read(db => db.Set<Mailbox>().AnyAsync(mailbox => mailbox.Lease != null));

    /// <summary>Past the door, so that this node's own job is not woken.</summary>
    private static Task<int> MakeDue(MailedKitchen box) => box.Kitchen.Get<Database>().Read(db =>
        db.Set<Mailbox>().ExecuteUpdateAsync(set => set.SetProperty(mailbox => mailbox.DueAt, DateTimeOffset.UnixEpoch)));
}
