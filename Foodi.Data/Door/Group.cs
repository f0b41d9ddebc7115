using System.Threading.Channels;

namespace Foodi.Data.Door;

/// <summary>The visits that go through the door in one transaction, in the order they arrived.</summary>
/// <param name="waiting">The lane behind them, from which others may still join; none for a closed group.</param>
internal sealed class Group(Visit first, ChannelReader<Visit>? waiting = null)
{
    private const int MaxSize = 200;

    private readonly List<Visit> visits = [first];

    public int MerchantId => first.MerchantId;

    /// <summary>Only orders share a transaction.</summary>
    public bool IsOfOrders => first.CanShare;

    public IReadOnlyList<Visit> Visits => visits;

    /// <summary>All who are in the group, then whoever has queued up each time the caller comes back for more.</summary>
    public IEnumerable<List<Visit>> Waves()
    {
        for (var seen = 0; LetIn() > seen;)
        {
            var wave = visits[seen..];
            seen = visits.Count;
            yield return wave;
        }
    }

    /// <summary>For turning the waiting away together, where each would otherwise meet the same outage in turn.</summary>
    public void Leave(Func<Visit, Refusal> refusal)
    {
        LetIn();
        visits.ForEach(visit => visit.Leave(refusal(visit)));
    }

    public void Leave() => visits.ForEach(visit => visit.Leave());

    private int LetIn()
    {
        while (first.CanShare && visits.Count < MaxSize && waiting?.TryPeek(out var next) == true && next.CanShare)
        {
            waiting.TryRead(out _);
            visits.Add(next);
        }

        return visits.Count;
    }
}
