using System.Data;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace Foodi.Data.Door;

/// <summary>One try at one transaction: lock, decide each write in turn, save, keep the answers, commit.</summary>
internal sealed class WriteTransaction(IServiceProvider scope, DatabaseEngine engine, TimeProvider clock)
{
    private readonly FoodiDb db = scope.GetRequiredService<FoodiDb>();
    private readonly UnitOfWork books = scope.GetRequiredService<UnitOfWork>();
    private readonly Dictionary<string, KeptAnswer> kept = [];
    private readonly Dictionary<string, PendingWrite> accepted = [];
    private readonly List<PendingWrite> repeats = [];

    public async Task<IAsyncDisposable> Lock(LockRequest request)
    {
        await db.Database.OpenConnectionAsync();
        return await engine.LockMerchant(db, request);
    }

    /// <returns>What was committed, if anything needed to be.</returns>
    public async Task<Commit?> Run(WriteBatch batch)
    {
        await using var transaction = await db.Database.BeginTransactionAsync(IsolationLevel.Serializable);
        db.Database.AutoSavepointsEnabled = false;

        if (!await books.Open(batch.MerchantId))
        {
            batch.Writes.ToList().ForEach(write => write.Refuse(new NotFound("merchant")));
            return null;
        }

        foreach (var wave in batch.Waves())
        {
            await Decide(wave);
        }

        var commit = accepted.Count > 0 ? await Save(transaction) : null;
        repeats.ForEach(write => write.AnswerFrom(kept[write.Key]));
        return commit;
    }

    // Every database keeps milliseconds exactly, so an answer and a later read agree on the time.
    private DateTimeOffset Now => DateTimeOffset.FromUnixTimeMilliseconds(clock.GetUtcNow().ToUnixTimeMilliseconds());

    private async Task Decide(List<PendingWrite> wave)
    {
        await foreach (var answer in CompiledReads.Of(db).Answers(db, wave.ConvertAll(write => write.Key)))
        {
            kept[answer.Key] = answer;
        }

        foreach (var write in wave)
        {
            if (kept.ContainsKey(write.Key) || accepted.ContainsKey(write.Key))
            {
                repeats.Add(write);
                continue;
            }

            // Under the lock, no answer under its key proves that an earlier commit did not go through.
            write.IsInDoubt = false;
            var by = new Stamp(write.Caller.Name, Now);
            if (await write.Decide(scope, by))
            {
                await React(by);
                accepted.Add(write.Key, write);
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
        catch (Exception fault) when (engine.Diagnose(fault) is not (TransientFailure.Collision or TransientFailure.Full))
        {
            accepted.Values.ToList().ForEach(write => write.IsInDoubt = true);
            throw;
        }
    }
}
