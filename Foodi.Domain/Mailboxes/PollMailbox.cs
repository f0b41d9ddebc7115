using Foodi.Domain.Drafts;
using Foodi.Domain.Reading;

namespace Foodi.Domain.Mailboxes;

internal interface IMailboxLog
{
    /// <summary>A poll has failed for a cause that lies in Foodi or its database, and not at the mail server.</summary>
    void Failed(int merchantId, Exception fault);
}

/// <summary>What came of one poll.</summary>
/// <param name="HasMore">It ended at a limit, and the next poll follows at once.</param>
internal sealed record MailboxCheck(
    int Messages = 0, int Drafts = 0, int LeftOut = 0, bool HasMore = false, string? Error = null);

/// <summary>
/// Makes drafts of a mailbox's new mail. It holds a lease, so that of several nodes one polls, and no transaction is
/// open while the mail server talks.
/// </summary>
internal sealed class PollMailbox(
    IDoor<IMailboxBook> door,
    IMailboxIndex index,
    IMailboxClient client,
    AddDraft addDraft,
    IPaperReader reader,
    ISecretCipher cipher,
    IMailboxLog log,
    MailboxTiming timing,
    TimeProvider clock) : IUseCase
{
    public const int MaxMessages = 50;

    /// <summary>Each may hold a message in memory.</summary>
    private const int MailboxesAtOnce = 4;

    /// <summary>A poll starts on no further message after this.</summary>
    private static readonly TimeSpan MaxTime = TimeSpan.FromMinutes(1);

    private static readonly Conflict Busy =
        new("wrong_state", "Foodi is checking this mailbox already. Its drafts appear as they come.");

    public async Task AllDue(CancellationToken stop) => await Parallel.ForEachAsync(
        await index.Due(clock.GetUtcNow(), timing.Interval),
        new ParallelOptions { MaxDegreeOfParallelism = MailboxesAtOnce, CancellationToken = stop },
        async (merchantId, _) => await Run(merchantId, (mailbox, now) => mailbox.IsDue(now, timing.Interval), stop));

    /// <summary>Polls now, and answers when that is done. A failure of the mail server is in the answer.</summary>
    public async Task<Result<MailboxCheck>> Now(Caller caller, int merchantId, CancellationToken stop = default) =>
        caller.RefusalAt(merchantId, Permissions.InventoryWrite)
            ?? await Run(merchantId, (mailbox, now) => !mailbox.IsBeingPolled(now), stop);

    private static async Task KeepLease(MailboxLease lease, PeriodicTimer renewals)
    {
        while (await renewals.WaitForNextTickAsync())
        {
            await lease.Renew();
        }
    }

    private async Task<Result<MailboxCheck>> Run(
        int merchantId, Func<Mailbox, DateTimeOffset, bool> mayStart, CancellationToken stop)
    {
        var lease = new MailboxLease(door, merchantId);
        if (await lease.Claim((mailbox, now) => mayStart(mailbox, now) ? null : Busy) is { } refusal)
        {
            return refusal;
        }

        var check = await Attempt(lease, stop);
        return await lease.Write((mailbox, now) =>
        {
            if (check.Error is { } error)
            {
                mailbox.Fail(error, now, timing.Interval);
            }
            else
            {
                mailbox.Succeed(now, wait: check.HasMore ? TimeSpan.Zero : timing.Interval);
            }
        }) ?? new Result<MailboxCheck>(check);
    }

    private async Task<MailboxCheck> Attempt(MailboxLease lease, CancellationToken stop)
    {
        using var renewals = new PeriodicTimer(Mailbox.LeaseLength / 4);
        var renewing = KeepLease(lease, renewals);
        MessageTaker? taker = null;
        try
        {
            var started = clock.GetTimestamp();
            var (mailbox, merchant) = await index.Find(lease.MerchantId)
                ?? throw new MailboxException(MailboxLease.Lost.Message);
            var secret = cipher.Decrypt(mailbox.EncryptedSecret) ?? throw new MailboxException(
                "The mailbox's stored password can no longer be decrypted. An admin must enter it again.");
            var hints = new ReadingHints(merchant.Country, merchant.Name, merchant.Calendar.DayOf(clock.GetUtcNow()));
            await using var folder = await client.Open(mailbox.Account, secret, stop);
            taker = new MessageTaker(
                folder, lease, index, addDraft, new InvoiceCopies(reader, hints), merchant.Calendar.StartOf(mailbox.Since));
            var messages = await folder.After(mailbox.Checkpoint, mailbox.Since, MaxMessages + 1);
            foreach (var (position, message) in messages.Index())
            {
                if (position == MaxMessages || (position > 0 && clock.GetElapsedTime(started) > MaxTime))
                {
                    return taker.Done with { HasMore = true };
                }

                await taker.Take(message, isGivenUp: mailbox.FailedTriesOf(message) >= Mailbox.MaxTries, stop);
                await lease.Pass(message);
            }

            return taker.Done;
        }
        catch (MailboxException failure)
        {
            return (taker?.Done ?? new()) with { Error = failure.Message };
        }
        catch (Exception fault) when (!stop.IsCancellationRequested)
        {
            log.Failed(lease.MerchantId, fault);
            return (taker?.Done ?? new()) with { Error = "Foodi could not save the mail. The server's log says why." };
        }
        finally
        {
            renewals.Dispose();
            await renewing;
        }
    }
}
