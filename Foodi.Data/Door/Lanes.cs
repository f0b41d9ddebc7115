using System.Threading.Channels;

namespace Foodi.Data.Door;

/// <summary>The queue at the door: one lane per merchant, served in arrival order. There is no timer.</summary>
internal sealed class Lanes(Doorkeeper doorkeeper, WriteTurns turns) : IAsyncDisposable
{
    public const int Capacity = 2000;

    private static readonly TimeSpan MaxWait = TimeSpan.FromSeconds(30);

    private readonly Dictionary<int, (Channel<Visit> Waiting, Task Served)> lanes = [];
    private readonly Lock gate = new();
    private bool closed;

    private static Unavailable Busy => Trouble.Collision.AsRefusal();

    public void Join(Visit visit)
    {
        lock (gate)
        {
            if (closed || !LaneOf(visit.MerchantId).Writer.TryWrite(visit))
            {
                visit.Leave(Busy);
            }
        }
    }

    public long CountWaiting()
    {
        lock (gate)
        {
            return lanes.Values.Sum(lane => lane.Waiting.Reader.Count);
        }
    }

    public ValueTask DisposeAsync() => new(Close());

    /// <summary>Takes no more visits, and finishes those it has accepted.</summary>
    public async Task Close()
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
    }

    private Channel<Visit> LaneOf(int merchantId)
    {
        if (!lanes.TryGetValue(merchantId, out var lane))
        {
            // The lane outlives the request that opened it, and must not carry that request's context.
            using var detached = ExecutionContext.SuppressFlow();
            var waiting = Channel.CreateBounded<Visit>(Capacity);
            lanes[merchantId] = lane = (waiting, Task.Run(() => Serve(waiting.Reader)));
        }

        return lane.Waiting;
    }

    private async Task Serve(ChannelReader<Visit> waiting)
    {
        await foreach (var first in waiting.ReadAllAsync())
        {
            using var turn = await turns.Take();

            // Its client has given up by now, and would not expect a sale to appear later.
            if (first.Waited > MaxWait)
            {
                first.Leave(Busy);
            }
            else
            {
                await doorkeeper.Admit(new Group(first, waiting));
            }
        }
    }
}
