using Foodi.Data.Drafts;
using Foodi.Data.Mailboxes;
using Foodi.Domain.Drafts;
using Foodi.Domain.Mailboxes;
using Foodi.Domain.Notifications;

namespace Foodi.Tests.Mailboxes;

/// <summary>A kitchen with a mailbox on a real IMAP server. Its job runs so seldom that the tests do the polling.</summary>
internal sealed class MailedKitchen(Kitchen kitchen, Dovecot server) : IAsyncDisposable
{
    public const string Seldom = "--Foodi:Mailbox:PollSeconds=3600";

    public Kitchen Kitchen => kitchen;

    public Dovecot Server => server;

    public MailboxFields Fields => new("127.0.0.1", server.Port, SmtpSecurity.None, Dovecot.User);

    public static async Task<MailedKitchen> Open(Db db = Db.Sqlite)
    {
        var opened = await Unnamed(db);
        await opened.Save(opened.Fields);
        return opened;
    }

    /// <summary>The mailbox is there, and Foodi has not been told of it.</summary>
    public static async Task<MailedKitchen> Unnamed(Db db = Db.Sqlite)
    {
        var kitchen = await Kitchen.Open(db, Seldom);
        try
        {
            return new MailedKitchen(kitchen, await Dovecot.Create());
        }
        catch
        {
            await kitchen.DisposeAsync();
            throw;
        }
    }

    public async Task<Refusal?> TrySave(MailboxFields fields, string secret = Dovecot.Password, int merchantId = 1)
    {
        var version = (await kitchen.Get<MailboxQueries>().Setup(kitchen.Admin, merchantId))!.Version;
        return (await kitchen.Get<SaveMailbox>().Run(kitchen.Admin, merchantId, fields with { Version = version }, secret))
            .Refusal;
    }

    public async Task Save(MailboxFields fields, string secret = Dovecot.Password) =>
        Assert.Null(await TrySave(fields, secret));

    public async Task<MailboxCheck> Check() => (await kitchen.Get<PollMailbox>().Now(kitchen.Manager, 1)).Value;

    public async Task<MailboxState> State() => (await kitchen.Get<MailboxQueries>().State(kitchen.Manager, 1))!;

    public async Task<List<LeftOut>> Notices() => [.. (await State()).Notices.Items.Reverse().Select(file => file.Notice!)];

    public async Task<List<DraftSummary>> Drafts() =>
        [.. (await kitchen.Get<DraftQueries>().List(kitchen.Manager, PageRequest.Everything)).Items.Reverse()];

    public async Task<List<string?>> FileNames() => (await Drafts()).ConvertAll(draft => draft.FileName);

    public async Task Delete(params IEnumerable<DraftSummary> drafts)
    {
        foreach (var draft in drafts)
        {
            Assert.Null((await kitchen.Get<DeleteDraft>().Run(kitchen.Manager, draft.Id)).Refusal);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await using (server)
        {
            await kitchen.DisposeAsync();
        }
    }
}
