using System.Threading.Channels;

namespace Foodi.Data.Door;

/// <summary>The queue at the door: one lane per merchant, served in arrival order. There is no timer.</summary>
internal sealed class Lanes(Doorkeeper doorkeeper, Engine engine) : IAsyncDisposable
{
    public const int Capacity = 2000;

    private const int MaxTogether = 200;

    private static readonly TimeSpan MaxWait = TimeSpan.FromSeconds(30);

    private readonly Dictionary<int, (Channel<Visit> Waiting, Task Served)> lanes = [];
    private readonly SemaphoreSlim writers = new(engine.Writers);
    private readonly Lock gate = new();
    private bool closed;

    private static Unavailable Busy => Trouble.Collision.AsRefusal();

    public void Join(Visit visit)
    {
        var merchantId = visit.Caller.OwnMerchantId;
        lock (gate)
        {
            if (closed || !LaneOf(merchantId).Writer.TryWrite(visit))
            {
                visit.Leave(Busy);
            }
        }
    }

    /// <summary>Takes no more visits, and finishes those it has accepted.</summary>
    public async ValueTask DisposeAsync()
    {
        lock (gate)
        {
            closed = true;
        }

        foreach (var (waiting, served) in lanes.Values)
        {
            waiting.Writer.TryComplete();
            await served;
        }

        writers.Dispose();
    }

    private Channel<Visit> LaneOf(int merchantId)
    {
        if (!lanes.TryGetValue(merchantId, out var lane))
        {
            // The lane outlives the request that opened it, and must not carry that request's context.
            using var detached = ExecutionContext.SuppressFlow();
            var waiting = Channel.CreateBounded<Visit>(Capacity);
            lanes[merchantId] = lane = (waiting, Task.Run(() => Serve(merchantId, waiting.Reader)));
        }

        return lane.Waiting;
    }

    private async Task Serve(int merchantId, ChannelReader<Visit> waiting)
    {
        while (await waiting.WaitToReadAsync())
        {
            await writers.WaitAsync();
            try
            {
                if (TakeNext(waiting) is [_, ..] group)
                {
                    await doorkeeper.Admit(merchantId, group);
                }
            }
            finally
            {
                writers.Release();
            }
        }
    }

    private static List<Visit> TakeNext(ChannelReader<Visit> waiting)
    {
        List<Visit> group = [];
        while (group.Count < MaxTogether
            && waiting.TryPeek(out var next)
            && (group.Count == 0 || (group[0].CanShare && next.CanShare))
            && waiting.TryRead(out next))
        {
            // Its client has given up by now, and would not expect a sale to appear later.
            if (next.Waited > MaxWait)
            {
                next.Leave(Busy);
            }
            else
            {
                group.Add(next);
            }
        }

        return group;
    }
}
