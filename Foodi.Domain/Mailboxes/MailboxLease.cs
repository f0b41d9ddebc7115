namespace Foodi.Domain.Mailboxes;

/// <summary>One node's turn at polling a mailbox. Its writes are refused once the turn is no longer its own.</summary>
internal sealed class MailboxLease(IDoor<IMailboxBook> door, int merchantId)
{
    private readonly Guid id = Guid.NewGuid();

    public static Conflict Lost { get; } = new("wrong_state", "The mailbox was changed while Foodi was checking it.");

    public int MerchantId => merchantId;

    public Caller Caller { get; } = Caller.Foodi(merchantId) with { Name = "Mailbox" };

    public Task<Refusal?> Claim(Func<Mailbox, DateTimeOffset, Refusal?> objection) => Decide((_, mailbox, now) =>
    {
        var refusal = objection(mailbox, now);
        if (refusal is null)
        {
            mailbox.Claim(id, now);
        }

        return Task.FromResult(refusal);
    });

    public Task<Refusal?> Renew() => Write((mailbox, now) => mailbox.Claim(id, now));

    public Task<Refusal?> CountFailedTry(MessageNumber message) => Write((mailbox, _) => mailbox.CountFailedTry(message));

    public Task<Refusal?> Write(Action<Mailbox, DateTimeOffset> change) => Decide((_, mailbox, now) =>
    {
        if (mailbox.Lease != id)
        {
            return Task.FromResult<Refusal?>(Lost);
        }

        change(mailbox, now);
        return Task.FromResult<Refusal?>(null);
    });

    /// <exception cref="MailboxException">It was not saved, and the poll must end.</exception>
    public async Task Pass(MessageNumber message) => ThrowIfRefused(await Write((mailbox, _) => mailbox.Pass(message)));

    /// <summary>Notes that a file has been dealt with, which is so also if the turn has been lost meanwhile.</summary>
    /// <inheritdoc cref="Pass"/>
    public async Task NoteFile(string key, LeftOut? notice) => ThrowIfRefused(await Decide(async (book, _, _) =>
    {
        if (!await book.HasFile(key))
        {
            book.Add(new MailedFile(merchantId, key, notice));
        }

        return null;
    }));

    private static void ThrowIfRefused(Refusal? refusal)
    {
        if (refusal is not null)
        {
            throw new MailboxException(refusal.Message);
        }
    }

    private async Task<Refusal?> Decide(Func<IMailboxBook, Mailbox, DateTimeOffset, Task<Refusal?>> work) =>
        (await door.Write<int, int>(
            new WriteRequest(Caller, merchantId),
            async (book, by) => await book.Find() is { } mailbox
                ? await work(book, mailbox, by.Clock) ?? new Result<int>(mailbox.Id)
                : new NotFound("mailbox"),
            made => made)).Refusal;
}
