using System.Threading.Channels;

namespace Foodi.Data.Door;

/// <summary>One queue of writes for each merchant, served in arrival order. There is no timer.</summary>
internal sealed class WriteQueues(WriteRetrier retrier, WriteTurns turns) : IAsyncDisposable
{
    public const int Capacity = 2000;

    private static readonly TimeSpan MaxWait = TimeSpan.FromSeconds(30);

    private readonly Dictionary<int, (Channel<PendingWrite> Writes, Task Served)> queues = [];
    private readonly Lock gate = new();
    private bool closed;

    private static Unavailable Busy => TransientFailure.Busy.AsRefusal();

    public void Enqueue(PendingWrite write)
    {
        lock (gate)
        {
            if (closed || !QueueOf(write.MerchantId).Writer.TryWrite(write))
            {
                write.Complete(Busy);
            }
        }
    }

    public long CountWaiting()
    {
        lock (gate)
        {
            return queues.Values.Sum(queue => queue.Writes.Reader.Count);
        }
    }

    /// <summary>Takes no more writes, and finishes those that it has accepted.</summary>
    public async ValueTask DisposeAsync()
    {
        lock (gate)
        {
            closed = true;
        }

        foreach (var (writes, served) in queues.Values)
        {
            writes.Writer.TryComplete();
            await served;
        }
    }

    private Channel<PendingWrite> QueueOf(int merchantId)
    {
        if (!queues.TryGetValue(merchantId, out var queue))
        {
            // The queue outlives the request that opened it, and must not carry that request's context.
            using var detached = ExecutionContext.SuppressFlow();
            var writes = Channel.CreateBounded<PendingWrite>(Capacity);
            queues[merchantId] = queue = (writes, Task.Run(() => Serve(writes.Reader)));
        }

        return queue.Writes;
    }

    private async Task Serve(ChannelReader<PendingWrite> queue)
    {
        await foreach (var first in queue.ReadAllAsync())
        {
            using var turn = await turns.Take();

            // Its client has given up by now, and would not expect the write to appear later.
            if (first.Waited > MaxWait)
            {
                first.Complete(Busy);
            }
            else
            {
                await retrier.Run(new WriteBatch(first, queue));
            }
        }
    }
}
