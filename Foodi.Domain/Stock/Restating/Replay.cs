namespace Foodi.Domain.Stock.Restating;

/// <summary>Takes facts in the order they happened. It reads nothing and changes nothing.</summary>
internal static class Replay
{
    /// <returns>Each fact's index and what it comes to, in the order they happened.</returns>
    public static IEnumerable<(int Index, Posting Posting)> Run(Valuation start, IReadOnlyList<Fact> facts)
    {
        var stock = start;
        foreach (var index in Order(facts))
        {
            var posting = stock.Apply(facts[index].Amount, facts[index].Terms);
            stock = posting.After;
            yield return (index, posting);
        }
    }

    /// <returns>The facts' indexes, in the order they happened.</returns>
    public static int[] Order(IReadOnlyList<Fact> facts)
    {
        int[] order = [.. Enumerable.Range(0, facts.Count)];
        var keys = Array.ConvertAll(order, index => (facts[index].At.UtcTicks, facts[index].Rank, index));
        Array.Sort(keys, order);
        return order;
    }
}
