namespace Foodi.Domain.Imports.Reading;

/// <summary>
/// What the user should know of an import, each thing once, with the first few names that it is true of.
/// </summary>
internal sealed class Notes
{
    private const int Named = 5;

    private readonly OrderedDictionary<string, (int Count, List<string> Names)> notes = [];

    public void Add(string note) => notes.TryAdd(note, (0, []));

    /// <param name="note">Is followed by a colon and the names.</param>
    public void Add(string note, string name)
    {
        var (count, names) = notes.GetValueOrDefault(note, (0, []));
        notes[note] = (count + 1, count < Named ? [.. names, Table.Clip(name)] : names);
    }

    public void Add(string note, int row) => Add(note, $"row {row}");

    public List<string> ToList() =>
    [
        .. notes.Select(note => note.Value switch
        {
            (0, _) => note.Key,
            ( <= Named, var names) => $"{note.Key}: {string.Join(", ", names)}.",
            var (count, names) => $"{note.Key}: {string.Join(", ", names)} and {count - Named:N0} more.",
        }),
    ];
}
