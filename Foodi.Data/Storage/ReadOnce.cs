namespace Foodi.Data.Storage;

/// <summary>Rows by id, each read at most once, so that the writes sharing a transaction share its reads.</summary>
internal sealed class ReadOnce<T>(Func<List<int>, Task<Dictionary<int, T>>> read)
    where T : class
{
    private readonly Dictionary<int, T?> known = [];

    public async Task<IReadOnlyDictionary<int, T>> Find(IEnumerable<int> ids)
    {
        var wanted = ids.Distinct().ToList();
        if (wanted.FindAll(id => !known.ContainsKey(id)) is [_, ..] unknown)
        {
            var rows = await read(unknown);
            unknown.ForEach(id => known[id] = rows.GetValueOrDefault(id));
        }

        return wanted.Where(id => known[id] is not null).ToDictionary(id => id, id => known[id]!);
    }
}
