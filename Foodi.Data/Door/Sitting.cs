using System.Data;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace Foodi.Data.Door;

/// <summary>One try at one transaction: lock, decide each visit in turn, save, keep the answers, commit.</summary>
internal sealed class Sitting(IServiceProvider scope, Engine engine, TimeProvider clock)
{
    private readonly FoodiDb db = scope.GetRequiredService<FoodiDb>();
    private readonly OpenBooks books = scope.GetRequiredService<OpenBooks>();

    /// <returns>What was committed, if anything needed to be.</returns>
    public async Task<Commit?> Run(int merchantId, List<Visit> group, bool alone)
    {
        await db.Database.OpenConnectionAsync();
        await using var held = await engine.LockMerchant(db, merchantId, alone);
        await using var transaction = await db.Database.BeginTransactionAsync(IsolationLevel.Serializable);
        db.Database.AutoSavepointsEnabled = false;

        await books.Open(merchantId);
        var keys = group.ConvertAll(visit => visit.Key);
        var kept = await db.KeptAnswers
            .AsNoTracking()
            .Where(answer => answer.MerchantId == merchantId && keys.Contains(answer.Key))
            .ToDictionaryAsync(answer => answer.Key);

        // Every database keeps milliseconds exactly, so an answer and a later read agree on the time.
        var now = DateTimeOffset.FromUnixTimeMilliseconds(clock.GetUtcNow().ToUnixTimeMilliseconds());
        var (accepted, repeats) = await Decide(group, kept, now);
        Commit? commit = null;
        if (accepted.Count > 0)
        {
            commit = books.Close(now);
            await db.SaveChangesAsync();
            await KeepAnswers(merchantId, accepted, kept, now);
            await Commit(transaction, accepted);
        }

        repeats.ForEach(visit => visit.AnswerFrom(kept[visit.Key]));
        return commit;
    }

    private async Task<(List<Visit> Accepted, List<Visit> Repeats)> Decide(
        List<Visit> group,
        Dictionary<string, KeptAnswer> kept,
        DateTimeOffset now)
    {
        List<Visit> accepted = [], repeats = [];
        var usedKeys = kept.Keys.ToHashSet();
        foreach (var visit in group)
        {
            if (usedKeys.Contains(visit.Key))
            {
                repeats.Add(visit);
                continue;
            }

            // Under the lock, no answer under its key proves that an earlier commit did not go through.
            visit.IsInDoubt = false;
            var by = new Stamp(visit.Caller.Name, now);
            if (await visit.Decide(scope, by))
            {
                await React(by);
                accepted.Add(visit);
                usedKeys.Add(visit.Key);
            }
        }

        return (accepted, repeats);
    }

    private async Task React(Stamp by)
    {
        while (books.TakeEvents() is [_, ..] events)
        {
            foreach (var policy in scope.GetServices<IPolicy>())
            {
                await policy.React(events, by);
            }
        }
    }

    private async Task KeepAnswers(
        int merchantId,
        List<Visit> accepted,
        Dictionary<string, KeptAnswer> kept,
        DateTimeOffset now)
    {
        var answers =
            accepted.ConvertAll(visit => new KeptAnswer(merchantId, visit.Key, visit.Fingerprint, visit.Answer(), now));
        answers.ForEach(answer => kept.Add(answer.Key, answer));
        db.ChangeTracker.Clear();
        db.KeptAnswers.AddRange(answers);
        await db.SaveChangesAsync();
    }

    private async Task Commit(IDbContextTransaction transaction, List<Visit> accepted)
    {
        try
        {
            await transaction.CommitAsync();
        }
        catch (Exception fault) when (engine.Diagnose(fault) is not (Trouble.Collision or Trouble.Full))
        {
            accepted.ForEach(visit => visit.IsInDoubt = true);
            throw;
        }
    }
}
