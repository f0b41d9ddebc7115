using System.Threading.Channels;

namespace Foodi.Data.Door;

/// <summary>The writes that share one transaction, in the order they arrived.</summary>
/// <param name="queue">The queue from which more writes may join, or null if none may.</param>
internal sealed class WriteBatch(PendingWrite first, ChannelReader<PendingWrite>? queue = null)
{
    private const int MaxSize = 200;

    private readonly List<PendingWrite> writes = [first];

    public int MerchantId => first.MerchantId;

    /// <summary>Whether its writes came through <see cref="IDoor{TBook}.WriteTogether"/>.</summary>
    public bool IsShared => first.CanShare;

    public IReadOnlyList<PendingWrite> Writes => writes;

    /// <summary>The writes that it has, and then, each time the caller asks again, those queued meanwhile.</summary>
    public IEnumerable<List<PendingWrite>> Arrivals()
    {
        var seen = 0;
        TakeQueued();
        while (seen < writes.Count)
        {
            var arrived = writes[seen..];
            seen = writes.Count;
            yield return arrived;
            TakeQueued();
        }
    }

    /// <summary>Refuses the queued writes too, which would otherwise each wait for the same outage in turn.</summary>
    public void RefuseAll(Func<PendingWrite, Refusal> refusal)
    {
        TakeQueued();
        writes.ForEach(write => write.Complete(refusal(write)));
    }

    public void Complete() => writes.ForEach(write => write.Complete());

    private void TakeQueued()
    {
        while (IsShared && writes.Count < MaxSize && queue?.TryPeek(out var next) == true && next.CanShare)
        {
            queue.TryRead(out _);
            writes.Add(next);
        }
    }
}
