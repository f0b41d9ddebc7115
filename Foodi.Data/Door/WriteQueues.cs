using System.Threading.Channels;

namespace Foodi.Data.Door;

/// <summary>The queue at the door: one lane per merchant, served in arrival order. There is no timer.</summary>
internal sealed class WriteQueues(WriteRetrier retrier, WriteTurns turns) : IAsyncDisposable
{
    public const int Capacity = 2000;

    private static readonly TimeSpan MaxWait = TimeSpan.FromSeconds(30);

    private readonly Dictionary<int, (Channel<PendingWrite> Waiting, Task Served)> queues = [];
    private readonly Lock gate = new();
    private bool closed;

    private static Unavailable Busy => TransientFailure.Collision.AsRefusal();

    public void Join(PendingWrite write)
    {
        lock (gate)
        {
            if (closed || !LaneOf(write.MerchantId).Writer.TryWrite(write))
            {
                write.Leave(Busy);
            }
        }
    }

    public long CountWaiting()
    {
        lock (gate)
        {
            return queues.Values.Sum(lane => lane.Waiting.Reader.Count);
        }
    }

    public ValueTask DisposeAsync() => new(Close());

    /// <summary>Takes no more writes, and finishes those it has accepted.</summary>
    public async Task Close()
    {
        lock (gate)
        {
            closed = true;
        }

        foreach (var (waiting, served) in queues.Values)
        {
            waiting.Writer.TryComplete();
            await served;
        }
    }

    private Channel<PendingWrite> LaneOf(int merchantId)
    {
        if (!queues.TryGetValue(merchantId, out var lane))
        {
            // The lane outlives the request that opened it, and must not carry that request's context.
            using var detached = ExecutionContext.SuppressFlow();
            var waiting = Channel.CreateBounded<PendingWrite>(Capacity);
            queues[merchantId] = lane = (waiting, Task.Run(() => Serve(waiting.Reader)));
        }

        return lane.Waiting;
    }

    private async Task Serve(ChannelReader<PendingWrite> waiting)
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
                await retrier.Admit(new WriteBatch(first, waiting));
            }
        }
    }
}
