using System.Threading.Channels;
using Foodi.Domain.Drivers;

namespace Foodi.Data.Drivers;

/// <summary>Saves pings. A lone one goes at once, and those that arrive meanwhile share the next commit.</summary>
internal sealed class PingWriter : IPingWriter, IAsyncDisposable
{
    private const int MaxPerCommit = 1000;
    private const int MaxCollisions = 5;

    /// <summary>SQLite has one writer. Resting between commits leaves it to the orders, however many pings come.</summary>
    private static readonly TimeSpan Rest = TimeSpan.FromMilliseconds(25);

    private readonly Channel<Waiting> waiting = Channel.CreateBounded<Waiting>(MaxPerCommit);
    private readonly Database database;
    private readonly DatabaseEngine engine;
    private readonly WriteTurns turns;
    private readonly Task served;

    public PingWriter(Database database, DatabaseEngine engine, WriteTurns turns)
    {
        (this.database, this.engine, this.turns) = (database, engine, turns);
        using var detached = ExecutionContext.SuppressFlow();
        served = Task.Run(Serve);
    }

    public async Task Keep(int driverId, Sighting sighting)
    {
        var saved = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        await waiting.Writer.WriteAsync(new Waiting(driverId, sighting, saved));
        await saved.Task;
    }

    public async ValueTask DisposeAsync()
    {
        waiting.Writer.TryComplete();
        await served;
    }

    private async Task Serve()
    {
        while (await waiting.Reader.WaitToReadAsync())
        {
            List<Waiting> pings = [];
            while (pings.Count < MaxPerCommit && waiting.Reader.TryRead(out var ping))
            {
                pings.Add(ping);
            }

            var saving = SaveDespiteCollisions(pings);
            await saving.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            pings.ForEach(ping => ping.Saved.SetFromTask(saving));
            await Task.Delay(Rest);
        }
    }

    private async Task SaveDespiteCollisions(List<Waiting> pings)
    {
        for (var collisions = 1; ; collisions++)
        {
            try
            {
                await Save(pings);
                return;
            }
            catch (Exception fault) when (collisions < MaxCollisions && engine.Diagnose(fault) == TransientFailure.Collision)
            {
                await Task.Delay(Rest);
            }
        }
    }

    private async Task Save(List<Waiting> pings)
    {
        await using var db = database.Open();
        foreach (var sightings in pings.GroupBy(ping => ping.DriverId, ping => ping.Sighting))
        {
            var whereabouts = new Whereabouts(sightings.Key);
            whereabouts.See(sightings.Last());
            db.Entry(whereabouts).State = EntityState.Modified;
        }

        using var turn = await turns.Take();
        await db.SaveChangesAsync();
    }

    private sealed record Waiting(int DriverId, Sighting Sighting, TaskCompletionSource Saved);
}
