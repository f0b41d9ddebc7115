namespace Foodi.Data.Storage;

public sealed record PageRequest(int Number = 1, int Size = PageRequest.DefaultSize, string? Search = null)
{
    internal const int DefaultSize = 50;
    internal const int MaxSize = 200;
    internal const int MaxNumber = 10_000_000;

    internal static PageRequest Everything { get; } = new(Size: int.MaxValue);

    internal int Skip => (Number - 1) * Size;

    /// <summary>What to look for in a search column; empty for no search.</summary>
    internal string Words => SearchWords.Of(Search);

    /// <summary>The search as a number, if it is one: "25" or "#25".</summary>
    internal long? SearchedNumber => long.TryParse(Words.TrimStart('#'), out var number) ? number : null;

    internal bool Matches(params ReadOnlySpan<string?> texts) =>
        string.IsNullOrEmpty(Search) || SearchWords.Of(texts).Contains(Words, StringComparison.Ordinal);
}

public sealed record Page<T>(IReadOnlyList<T> Items, long Total)
{
    internal Page<TOther> Select<TOther>(Func<T, TOther> map) => new([.. Items.Select(map)], Total);
}

internal static class Paging
{
    /// <param name="knownTotal">Spares counting a long table whose length is kept elsewhere.</param>
    public static async Task<Page<T>> ToPage<T>(this IQueryable<T> ordered, PageRequest page, long? knownTotal = null) =>
        new(await ordered.Skip(page.Skip).Take(page.Size).ToListAsync(), knownTotal ?? await ordered.LongCountAsync());

    /// <summary>For lists that stay short, such as a restaurant's users.</summary>
    public static Page<T> ToPage<T>(this IEnumerable<T> ordered, PageRequest page)
    {
        var all = ordered.ToList();
        return new Page<T>([.. all.Skip(page.Skip).Take(page.Size)], all.Count);
    }
}
