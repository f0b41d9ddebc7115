using Foodi.Data.Drafts;
using Foodi.Data.Mailboxes;
using Foodi.Domain.Drafts;
using Foodi.Domain.Mailboxes;
using Foodi.Domain.Notifications;
using Foodi.Tests.Reading.Files;
using MailKit;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;
using static Foodi.Tests.Mailboxes.Letters;

namespace Foodi.Tests.Mailboxes;

public sealed class MailboxTests
{
    [Theory, EveryDatabase]
    public async Task A_mailed_invoice_becomes_a_draft_of_its_senders_and_the_mail_stays_as_it_was(Db db)
    {
        await using var box = await MailedKitchen.Open(db);
        var api = await box.Kitchen.Api();
        await api.Post("suppliers", new { name = "The dairy", email = Sender, lead_time_days = 1 });
        Assert.Equal(new MailboxCheck(), await box.Check());
        await box.Server.Deliver(Invoice("1"), Of(_ => { }), Forwarding(Invoice("2")));

        Assert.Equal(new MailboxCheck(Messages: 3, Drafts: 2), await box.Check());
        Assert.Equal(new MailboxCheck(), await box.Check());

        await Eventually.True(async () => (await box.Drafts()).TrueForAll(draft => draft.Status == DraftStatus.Ready));
        Assert.Equal(
            [("1", "The dairy", "Mailbox"), ("2", "The dairy", "Mailbox")],
            (await box.Drafts()).Select(draft => (draft.Paper!.Number, draft.Supplier?.Name, draft.AddedBy)));
        await box.Server.AsUser(async client =>
        {
            await client.Inbox.OpenAsync(FolderAccess.ReadOnly);
            Assert.Equal(
                [MessageFlags.Recent, MessageFlags.Recent, MessageFlags.Recent],
                (await client.Inbox.FetchAsync(0, -1, MessageSummaryItems.Flags)).Select(each => each.Flags));
        });
    }

    [Theory, EveryDatabase]
    public async Task A_deleted_draft_does_not_come_back_with_a_renumbered_folder_or_a_mailbox_that_is_named_again(Db db)
    {
        await using var box = await MailedKitchen.Unnamed(db);
        var (first, second) = (Invoice("1"), Invoice("2"));
        Task MakeFolder() => box.Server.AsUser(client => client.Inbox.CreateAsync("Bills", isMessageFolder: true));
        await MakeFolder();
        await box.Server.DeliverTo("INBOX.Bills", null, first, second);
        await box.Save(box.Fields with { Folder = "INBOX/Bills" });
        Assert.Equal(2, (await box.Check()).Drafts);
        await box.Delete(await box.Drafts());

        // The door would otherwise know them by their keys.
        await box.Kitchen.Get<Database>().Read(db => db.Set<Data.Door.KeptAnswer>().ExecuteDeleteAsync());
        await box.Server.AsUser(async client => await (await client.GetFolderAsync("INBOX.Bills")).DeleteAsync());
        await MakeFolder();
        await box.Server.DeliverTo("INBOX.Bills", null, Invoice("3"), second, first);
        Assert.Equal(new MailboxCheck(Messages: 3, Drafts: 1), await box.Check());
        Assert.Null((await box.Kitchen.Get<RemoveMailbox>().Run(box.Kitchen.Admin, 1)).Refusal);
        await box.Save(box.Fields with { Folder = "INBOX/Bills" });
        Assert.Equal(new MailboxCheck(Messages: 3), await box.Check());
        Assert.Equal(["3.csv"], await box.FileNames());

        await box.Server.DeliverTo("INBOX.Bills", null, Invoice("1"), Invoice("3"));
        Assert.Equal(new MailboxCheck(Messages: 2, Drafts: 1), await box.Check());
        Assert.Equal(["3.csv", "1.csv"], await box.FileNames());
    }

    [Fact]
    public async Task Mail_from_before_the_start_day_is_left_alone_until_that_is_moved_back()
    {
        await using var box = await MailedKitchen.Open();
        var now = box.Kitchen.Clock.GetUtcNow();
        await box.Server.DeliverTo("INBOX", now.AddYears(-2), Invoice("old"));
        await box.Server.DeliverTo("INBOX", now.AddDays(-1), Invoice("yesterday"));
        await box.Server.Deliver(Invoice("today"));

        Assert.Equal(new MailboxCheck(Messages: 1, Drafts: 1), await box.Check());
        await box.Save(box.Fields with { Since = DateOnly.FromDateTime(now.AddDays(-7).UtcDateTime) }, secret: "");
        await box.Check();

        Assert.Equal(["today.csv", "yesterday.csv"], await box.FileNames());
    }

    [Fact]
    public async Task A_poll_takes_fifty_messages_and_the_job_goes_on_at_once()
    {
        await using var box = await MailedKitchen.Open();
        await box.Server.Deliver([.. Enumerable.Range(0, 104).Select(_ => Of(_ => { })), Invoice("last")]);

        Assert.Equal(new MailboxCheck(Messages: 50, HasMore: true), await box.Check());

        await Eventually.True(async () => await box.FileNames() is ["last.csv"]);
    }

    [Fact]
    public async Task A_PDF_and_the_XML_of_one_invoice_are_one_draft_and_those_of_two_are_two()
    {
        await using var box = await MailedKitchen.Open();
        static byte[] Pdf(string number) =>
            new PlainPdf(PlainPdf.Invoice.Replace("70412", number, StringComparison.Ordinal)).ToBytes();
        await box.Server.Deliver(
            With(("a.pdf", Pdf("70411")), ("a.xml", Xml("70411"))),
            With(("other.pdf", Pdf("70413")), ("print.pdf", Pdf("70412")), ("xrechnung.xml", Xml("70412"))));

        Assert.Equal(new MailboxCheck(Messages: 2, Drafts: 3), await box.Check());
        Assert.Equal(["a.xml", "other.pdf", "xrechnung.xml"], await box.FileNames());
    }

    [Fact]
    public async Task What_is_too_large_or_empty_is_shown_until_it_is_understood_and_later_mail_is_taken()
    {
        await using var box = await MailedKitchen.Open();
        await box.Server.Deliver(
            With(("big.pdf", new byte[(20 << 20) + 1]), ("empty.pdf", []), ("1.csv", Csv("1"))),
            With(("huge.pdf", new byte[30 << 20])),
            Invoice("2"));

        Assert.Equal(new MailboxCheck(Messages: 3, Drafts: 2, LeftOut: 3), await box.Check());

        Assert.Equal(
            [
                ("big.pdf", Sender, AddDraft.FileTooLarge.Message),
                ("empty.pdf", Sender, "The file is empty."),
                (null, Sender, "The message is over 40 MB."),
            ],
            (await box.Notices()).Select(notice => (notice.FileName, notice.Sender, notice.Why)));
        var (dismiss, rival) = (box.Kitchen.Get<DismissLeftOut>(), (await box.Kitchen.OpenEmpty()).Manager);
        List<int> ids = [.. (await box.State()).Notices.Items.Take(2).Select(file => file.Id)];
        Assert.Equal(0, (await dismiss.Run(rival, rival.OwnMerchantId, ids)).Value);
        Assert.Equal(2, (await dismiss.Run(box.Kitchen.Manager, 1, ids)).Value);
        Assert.Equal("big.pdf", Assert.Single(await box.Notices()).FileName);
    }

    [Fact]
    public async Task Mail_waits_while_the_list_of_drafts_is_full_and_then_goes_on_where_it_was()
    {
        await using var box = await MailedKitchen.Open();
        var rows = Enumerable.Range(0, 100).Select(i => $"Hillside,{i},4410,Cheese,1,2.00,2.00\n").ToList();
        foreach (var count in new[] { 100, 99 })
        {
            var sheet = "Supplier,DocumentNumber,ProductNumber,ProductDescription,QtyShip,UnitPrice,ExtendedPrice\n"
                + string.Concat(rows.Take(count));
            await box.Kitchen.Get<AddDraft>().Run(box.Kitchen.Manager, new([System.Text.Encoding.UTF8.GetBytes(sheet)]));
        }

        await Eventually.True(async () => (await box.Drafts()).Count == 199);
        await box.Server.Deliver(With(("a.csv", Csv("a")), ("b.csv", Csv("b"))), Invoice("c"));

        Assert.Equal(1, (await box.Check()).Drafts);
        for (var poll = 0; poll <= Mailbox.MaxTries; poll++)
        {
            Assert.StartsWith("200 drafts are waiting.", (await box.Check()).Error);
        }

        await box.Delete((await box.Drafts()).TakeLast(3));
        Assert.Equal(new MailboxCheck(Messages: 2, Drafts: 2), await box.Check());
        Assert.Equal(["b.csv", "c.csv"], (await box.FileNames()).OfType<string>());
    }

    [Fact]
    public async Task A_message_of_too_many_files_gives_the_first_fifty_and_says_so()
    {
        await using var box = await MailedKitchen.Open();
        await box.Server.Deliver(With([.. Enumerable.Range(0, 60).Select(i => ($"{i}.csv", Csv($"{i}")))]));

        Assert.Equal(new MailboxCheck(Messages: 1, Drafts: 50, LeftOut: 1), await box.Check());
        Assert.Equal("Only its first 50 files were taken.", Assert.Single(await box.Notices()).Why);
    }

    [Fact]
    public async Task Only_the_admin_names_a_mailbox_and_only_its_own_managers_see_and_check_it()
    {
        await using var box = await MailedKitchen.Open();
        var (kitchen, rival) = (box.Kitchen, (await box.Kitchen.OpenEmpty()).Manager);
        var (queries, poll) = (kitchen.Get<MailboxQueries>(), kitchen.Get<PollMailbox>());
        var keeper = kitchen.Manager with { Permissions = Role.Stockkeeper.Grants() };

        Assert.IsType<Forbidden>((await kitchen.Get<SaveMailbox>().Run(kitchen.Manager, 1, box.Fields, "x")).Refusal);
        Assert.IsType<Forbidden>((await kitchen.Get<RemoveMailbox>().Run(kitchen.Manager, 1)).Refusal);
        Assert.IsType<Forbidden>((await poll.Now(keeper, 1)).Refusal);
        Assert.IsType<NotFound>((await poll.Now(rival, 1)).Refusal);
        Assert.IsType<NotFound>((await poll.Now(rival, rival.OwnMerchantId)).Refusal);
        Assert.Null(await queries.State(rival, 1));
        await Assert.ThrowsAsync<UnauthorizedAccessException>(() => queries.State(keeper, 1));
        await Assert.ThrowsAsync<UnauthorizedAccessException>(() => queries.Setup(kitchen.Manager, 1));

        Assert.Null(await box.TrySave(box.Fields, merchantId: rival.OwnMerchantId));
        await box.Server.Deliver(Invoice("1"));
        Assert.Equal(1, (await poll.Now(rival, rival.OwnMerchantId)).Value.Drafts);
        Assert.Empty(await box.Drafts());
        Assert.Equal(1, (await box.Check()).Drafts);
        Assert.Equal(1, (await kitchen.Get<DraftQueries>().List(rival, PageRequest.Everything)).Total);
    }

    [Fact]
    public async Task The_password_is_stored_encrypted_and_goes_to_no_other_server_unless_it_is_typed_again()
    {
        await using var box = await MailedKitchen.Open();
        await box.Check();

        Assert.Equal(["secret"], await Faults(box.Fields with { Host = "localhost" }, ""));
        Assert.Equal(["secret"], await Faults(box.Fields with { Port = box.Server.TlsPort }, ""));
        Assert.Equal(["secret"], await Faults(box.Fields with { User = "other" }, ""));
        Assert.Equal(["security"], await Faults(box.Fields with { Host = "imap.example.com" }, "x"));
        Assert.Equal(["since"], await Faults(box.Fields with { Since = DateOnly.MaxValue }, "x"));
        Assert.Equal(["since"], await Faults(box.Fields with { Since = DateOnly.MinValue }, "x"));
        Assert.Equal(
            ["folder", "host", "port", "secret", "user"],
            await Faults(new("imaps://x/", 0, SmtpSecurity.Tls, " ", "a\r\nb"), "a\nb"));
        Assert.Equal(
            "edit_conflict", (await box.Kitchen.Get<SaveMailbox>().Run(box.Kitchen.Admin, 1, box.Fields, "x")).Refusal?.Code);
        var trail = (await (await box.Kitchen.Api()).Get("activity")).Text;
        Assert.Contains("Mailbox for invoices", trail);
        Assert.DoesNotContain(Dovecot.Password, trail);
        await box.Kitchen.Stop();
        Assert.All(
            Directory.GetFiles(box.Kitchen.Database.Folder),
            file => Assert.DoesNotContain(Dovecot.Password, File.ReadAllText(file)));

        async Task<IEnumerable<string>> Faults(MailboxFields fields, string secret) =>
            Assert.IsType<Invalid>(await box.TrySave(fields, secret)).Errors.Keys.Order();
    }

    [Fact]
    public async Task Microsoft_365_is_signed_in_to_with_a_token()
    {
        await using var entra = await WebhookListener.Start();
        await using var box = await MailedKitchen.Unnamed();
        await box.Kitchen.Restart(MailedKitchen.Seldom, $"--Foodi:Smtp:MicrosoftAuthority={entra.Address}");
        await box.Save(box.Fields with { App = new("bistro.example", "app-1") }, secret: "client-secret");
        await box.Server.Deliver(Invoice("1"));

        entra.Answers(Results.Json(new { expires_in = 3599, access_token = "without-permission" }));
        Assert.Contains("needs the IMAP.AccessAsApp permission", (await box.Check()).Error);

        // This Dovecot takes a user's password for a token.
        entra.Answers(Results.Json(new { expires_in = 3599, access_token = Dovecot.Password }));
        Assert.Equal(new MailboxCheck(Messages: 1, Drafts: 1), await box.Check());
        Assert.Contains("client_secret=client-secret", entra.Received[^1].Body);
    }

    [Fact]
    public async Task The_demo_calls_no_mail_server()
    {
        await using var server = await Dovecot.Create();
        await using var demo = await Kitchen.Demo();
        var fields = new MailboxFields("127.0.0.1", server.Port, SmtpSecurity.None, Dovecot.User);
        await demo.Get<SaveMailbox>().Run(Caller.Foodi(1), 1, fields, Dovecot.Password);

        Assert.StartsWith("The demo calls no", (await demo.Get<PollMailbox>().Now(Caller.Foodi(1), 1)).Value.Error);
    }
}
