using System.Collections.Concurrent;
using Foodi.Data.Door;
using Foodi.Data.Merchants;

namespace Foodi.Web.Screens.Live;

public enum Subject
{
    /// <summary>Everything in the user's restaurant but its outbox.</summary>
    Stock,

    Outbox,

    /// <summary>The same as <see cref="Stock"/>, in any restaurant.</summary>
    Merchants,

    /// <summary>They move, and go stale, with time alone, so this changes by the clock.</summary>
    Drivers,
}

/// <param name="MerchantId">None for any merchant's.</param>
internal sealed record Topic(Subject Subject, int? MerchantId);

/// <summary>
/// Tells open pages when to look again. It watches each merchant's revisions in the database, so a change on another
/// node, or from the command line, arrives the same way as one made here; a local commit only makes it look sooner.
/// </summary>
internal sealed class ChangeFeed(RevisionQueries revisions, Commits commits, DatabaseEngine engine) : BackgroundService
{
    /// <summary>However fast orders come, pages redraw no faster than this.</summary>
    private static readonly TimeSpan Rest = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan DriversChangeEvery = TimeSpan.FromSeconds(1.5);

    private readonly ConcurrentDictionary<Topic, Lull> lulls = [];
    private readonly Dictionary<int, Revision> seen = [];
    private TaskCompletionSource committed = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Completes at the next change. Ask before reading, and no change can slip between the two.</summary>
    public Task Next(Topic topic) => LullOf(topic).Ended.Task;

    /// <summary>Reads once per change, however many pages ask.</summary>
    public async Task<T> Share<T>(Topic topic, Func<Task<T>> read)
    {
        var reads = LullOf(topic).Reads;
        try
        {
            return await (Task<T>)reads.GetOrAdd(typeof(T), _ => new Lazy<Task>(read)).Value;
        }
        catch
        {
            reads.TryRemove(typeof(T), out _);
            throw;
        }
    }

    /// <summary>For a page that has just written, and wants to see it without waiting for the next look.</summary>
    public void Announce(Topic topic)
    {
        foreach (var changed in (Topic[])[topic, topic with { MerchantId = null }])
        {
            if (lulls.TryRemove(changed, out var lull))
            {
                lull.Ended.SetResult();
            }
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        commits.Committed += _ => Volatile.Read(ref committed).TrySetResult();
        using var drivers =
            new Timer(_ => Announce(new Topic(Subject.Drivers, null)), null, TimeSpan.Zero, DriversChangeEvery);
        while (true)
        {
            Volatile.Write(ref committed, new(TaskCreationOptions.RunContinuationsAsynchronously));
            await Look();
            await Task.Delay(Rest, stoppingToken);
            await Task.WhenAny(committed.Task, Task.Delay(Rest, stoppingToken));
        }
    }

    private Lull LullOf(Topic topic) => lulls.GetOrAdd(topic, _ => new Lull());

    private async Task Look()
    {
        try
        {
            foreach (var now in await revisions.All())
            {
                var before = seen.GetValueOrDefault(now.MerchantId);
                seen[now.MerchantId] = now;
                if (before?.Stock != now.Stock)
                {
                    Announce(new Topic(Subject.Stock, now.MerchantId));
                }

                if (before?.Outbox != now.Outbox)
                {
                    Announce(new Topic(Subject.Outbox, now.MerchantId));
                }
            }
        }
        catch (Exception trouble) when (engine.Diagnose(trouble) is not null)
        {
            // Pages that look now find the database gone, and say so in place of showing old figures as live.
            lulls.Keys.ToList().ForEach(Announce);
        }
    }

    /// <summary>The time between two changes to a topic, and what was read during it.</summary>
    private sealed class Lull
    {
        public TaskCompletionSource Ended { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public ConcurrentDictionary<Type, Lazy<Task>> Reads { get; } = [];
    }
}
