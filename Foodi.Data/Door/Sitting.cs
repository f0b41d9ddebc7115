using System.Data;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace Foodi.Data.Door;

/// <summary>One try at one transaction: lock, decide each visit in turn, save, keep the answers, commit.</summary>
internal sealed class Sitting(IServiceProvider scope, Engine engine, TimeProvider clock)
{
    private readonly FoodiDb db = scope.GetRequiredService<FoodiDb>();
    private readonly OpenBooks books = scope.GetRequiredService<OpenBooks>();
    private readonly Dictionary<string, KeptAnswer> kept = [];
    private readonly Dictionary<string, Visit> accepted = [];
    private readonly List<Visit> repeats = [];

    public async Task<IAsyncDisposable> Lock(LockRequest request)
    {
        await db.Database.OpenConnectionAsync();
        return await engine.LockMerchant(db, request);
    }

    /// <returns>What was committed, if anything needed to be.</returns>
    public async Task<Commit?> Run(Group group)
    {
        await using var transaction = await db.Database.BeginTransactionAsync(IsolationLevel.Serializable);
        db.Database.AutoSavepointsEnabled = false;

        if (!await books.Open(group.MerchantId))
        {
            group.Visits.ToList().ForEach(visit => visit.Refuse(new NotFound("merchant")));
            return null;
        }

        foreach (var wave in group.Waves())
        {
            await Decide(wave);
        }

        var commit = accepted.Count > 0 ? await Save(transaction) : null;
        repeats.ForEach(visit => visit.AnswerFrom(kept[visit.Key]));
        return commit;
    }

    // Every database keeps milliseconds exactly, so an answer and a later read agree on the time.
    private DateTimeOffset Now => DateTimeOffset.FromUnixTimeMilliseconds(clock.GetUtcNow().ToUnixTimeMilliseconds());

    private async Task Decide(List<Visit> wave)
    {
        await foreach (var answer in CompiledReads.Of(db).Answers(db, wave.ConvertAll(visit => visit.Key)))
        {
            kept[answer.Key] = answer;
        }

        foreach (var visit in wave)
        {
            if (kept.ContainsKey(visit.Key) || accepted.ContainsKey(visit.Key))
            {
                repeats.Add(visit);
                continue;
            }

            // Under the lock, no answer under its key proves that an earlier commit did not go through.
            visit.IsInDoubt = false;
            var by = new Stamp(visit.Caller.Name, Now);
            if (await visit.Decide(scope, by))
            {
                await React(by);
                accepted.Add(visit.Key, visit);
            }
        }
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

    private async Task<Commit> Save(IDbContextTransaction transaction)
    {
        var now = Now;
        var commit = books.Close(now);
        await db.SaveChangesAsync();

        // Answers name ids, so they are written last.
        await scope.GetRequiredService<Appends>().Write(
            db,
            books.NewOrders,
            () => [.. accepted.Values.Select(v => kept[v.Key] = new KeptAnswer(v.Key, v.Fingerprint, v.Answer(), now))]);
        try
        {
            await transaction.CommitAsync();
            return commit;
        }
        catch (Exception fault) when (engine.Diagnose(fault) is not (Trouble.Collision or Trouble.Full))
        {
            accepted.Values.ToList().ForEach(visit => visit.IsInDoubt = true);
            throw;
        }
    }
}
