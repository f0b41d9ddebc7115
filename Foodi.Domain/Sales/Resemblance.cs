namespace Foodi.Domain.Sales;

/// <summary>
/// Finds the name that is most like another, by the share of pairs of letters that they have in common.
/// </summary>
internal sealed class Resemblance<T>(IEnumerable<T> candidates, Func<T, string> nameOf)
    where T : class
{
    /// <summary>Below this, two names share no more than a syllable by chance.</summary>
    private const double Least = 0.4;

    private readonly List<(T Candidate, HashSet<string> Pairs)> all =
        [.. candidates.Select(each => (each, PairsOf(nameOf(each))))];

    /// <returns>Null if none is like it.</returns>
    public T? ClosestTo(string name)
    {
        var pairs = PairsOf(name);
        return all
            .Select(
                each =>
                    (each.Candidate, Score: 2.0 * pairs.Count(each.Pairs.Contains) / (pairs.Count + each.Pairs.Count)))
            .Where(each => each.Score >= Least)
            .OrderByDescending(each => each.Score)
            .FirstOrDefault().Candidate;
    }

    private static HashSet<string> PairsOf(string name)
    {
        var words = $" {string.Concat(SearchWords.Of(name).Select(c => char.IsLetterOrDigit(c) ? c : ' '))} ";
        return
        [
            .. Enumerable.Range(0, words.Length - 1).Select(i => words.Substring(i, 2)).Where(pair => pair != "  "),
        ];
    }
}
