namespace Foodi.Domain.Reading.Layout.Totals;

/// <summary>
/// A document often prints both some parts and their sum, so that not all of its charges or taxes count. Only
/// neighbours are tried together, because a free choice among them would often fit a total by chance.
/// </summary>
internal static class Neighbours
{
    public const int Most = 8;

    /// <summary>All of the figures, each shorter run of them, and all but one.</summary>
    public static IEnumerable<List<Figure>> Sets(List<Figure> figures)
    {
        var runs =
            from length in Enumerable.Range(1, figures.Count).Reverse()
            from start in Enumerable.Range(0, figures.Count - length + 1)
            select figures.GetRange(start, length);
        return runs.Concat(figures.Skip(1).SkipLast(1).Select(omitted => figures.FindAll(other => other != omitted)));
    }
}
