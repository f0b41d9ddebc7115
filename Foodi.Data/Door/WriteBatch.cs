using System.Threading.Channels;

namespace Foodi.Data.Door;

/// <summary>The writes that go through the door in one transaction, in the order they arrived.</summary>
/// <param name="waiting">The lane behind them, from which others may still join; none for a closed batch.</param>
internal sealed class WriteBatch(PendingWrite first, ChannelReader<PendingWrite>? waiting = null)
{
    private const int MaxSize = 200;

    private readonly List<PendingWrite> writes = [first];

    public int MerchantId => first.MerchantId;

    /// <summary>Only orders share a transaction.</summary>
    public bool IsOfOrders => first.CanShare;

    public IReadOnlyList<PendingWrite> Writes => writes;

    /// <summary>All who are in the batch, then whoever has queued up each time the caller comes back for more.</summary>
    public IEnumerable<List<PendingWrite>> Waves()
    {
        for (var seen = 0; LetIn() > seen;)
        {
            var wave = writes[seen..];
            seen = writes.Count;
            yield return wave;
        }
    }

    /// <summary>For turning the waiting away together, where each would otherwise meet the same outage in turn.</summary>
    public void Leave(Func<PendingWrite, Refusal> refusal)
    {
        LetIn();
        writes.ForEach(write => write.Leave(refusal(write)));
    }

    public void Leave() => writes.ForEach(write => write.Leave());

    private int LetIn()
    {
        while (first.CanShare && writes.Count < MaxSize && waiting?.TryPeek(out var next) == true && next.CanShare)
        {
            waiting.TryRead(out _);
            writes.Add(next);
        }

        return writes.Count;
    }
}
