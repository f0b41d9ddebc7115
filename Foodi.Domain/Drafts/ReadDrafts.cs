using System.Collections.Concurrent;
using Foodi.Domain.Reading;

namespace Foodi.Domain.Drafts;

internal interface IReadingLog
{
    void Failed(OriginalAddress address, Exception fault);
}

/// <summary>
/// Reads the originals that wait, one at a time, with the merchants taking turns. It holds a lease, so that of several
/// nodes one reads each, and no transaction is open meanwhile.
/// </summary>
internal sealed class ReadDrafts(
    IDoor<IDraftBook> door, IOriginalIndex index, IPaperReader reader, IReadingLog log, TimeProvider clock) : IUseCase
{
    private static readonly Conflict Taken = new("wrong_state", "This file has been deleted, or is being read elsewhere.");

    private static readonly ReadDocument GivenUp =
        new([], [], $"Foodi tried {Original.MaxAttempts} times to read this file, and failed each time.");

    private readonly ConcurrentDictionary<int, long> lastTurns = [];
    private long turns;

    public async Task AllDue(CancellationToken stop)
    {
        // One that could not be claimed is not tried again in this run, which would otherwise never end.
        HashSet<OriginalAddress> refused = [];
        while (!stop.IsCancellationRequested
            && (await index.Due(clock.GetUtcNow())).Except(refused).MinBy(LastTurnOf) is { } next)
        {
            lastTurns[next.MerchantId] = Interlocked.Increment(ref turns);
            var lease = Guid.NewGuid();
            var claim = await door.Write(Request(next), (book, by) => Decide(book, next, lease, by), claimed => claimed);
            if (claim.IsRefused)
            {
                refused.Add(next);
            }
            else
            {
                await Read(next, claim.Value, stop);
            }
        }
    }

    private static WriteRequest Request(OriginalAddress address) => new(Caller.Foodi(address.MerchantId), address);

    private static async Task<Result<Claim>> Decide(IDraftBook book, OriginalAddress address, Guid lease, Stamp by)
    {
        if (await book.WithHash(address.Hash) is not [{ Original: var original }]
            || original.Id != address.Id
            || !original.IsDue(by.Clock))
        {
            return Taken;
        }

        original.Claim(lease, by.Clock);
        var merchant = book.Merchant;
        return new Claim(
            lease, original.Attempts, new(merchant.Country, merchant.Name, merchant.Calendar.DayOf(by.Clock)));
    }

    private static void Finish(IDraftBook book, InvoiceDraft draft, ReadDocument document)
    {
        draft.Original.Finish(document.Pages);
        foreach (var (position, page) in document.Pages.Index())
        {
            book.Add(new OriginalPage(position, page.Jpeg) { Original = draft.Original });
        }

        if (document.Papers is not [var first, ..])
        {
            draft.GiveUp(document.Problem ?? "Foodi found no invoice in this file.");
            return;
        }

        draft.Take(first);
        foreach (var paper in document.Papers.Skip(1))
        {
            var another = new InvoiceDraft(draft.Original);
            another.Take(paper);
            book.Add(another);
        }
    }

    private long LastTurnOf(OriginalAddress address) => lastTurns.GetValueOrDefault(address.MerchantId);

    private async Task Read(OriginalAddress address, Claim claim, CancellationToken stop)
    {
        using var renewals = new PeriodicTimer(Original.LeaseLength / 4);
        var renewing = KeepLease(address, claim, renewals);
        try
        {
            var document = claim.Attempt > Original.MaxAttempts
                ? GivenUp
                : await reader.Read(await index.FilesOf(address), claim.Hints, stop);
            await Write(address, claim, (book, draft, _) => Finish(book, draft, document));
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            await Write(address, claim, (_, draft, by) => draft.Original.GiveBack(by.Clock));
        }
        catch (Exception fault)
        {
            log.Failed(address, fault);
            await Write(address, claim, (_, draft, by) => draft.Original.RetryLater(by.Clock));
        }
        finally
        {
            renewals.Dispose();
            await renewing;
        }
    }

    private async Task KeepLease(OriginalAddress address, Claim claim, PeriodicTimer renewals)
    {
        while (await renewals.WaitForNextTickAsync())
        {
            await Write(address, claim, (_, draft, by) => draft.Original.RenewLease(by.Clock));
        }
    }

    /// <summary>Does nothing if the lease has been lost.</summary>
    private Task<Result<int>> Write(OriginalAddress address, Claim claim, Action<IDraftBook, InvoiceDraft, Stamp> work) =>
        door.Write<int, int>(
            Request(address),
            async (book, by) =>
            {
                if (await book.WithHash(address.Hash) is not [var draft] || draft.Original.Lease != claim.Lease)
                {
                    return Taken;
                }

                work(book, draft, by);
                return draft.Id;
            },
            id => id);

    private sealed record Claim(Guid Lease, int Attempt, ReadingHints Hints);
}
