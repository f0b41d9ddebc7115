namespace Foodi.Domain.Reading.Layout.Text;

/// <summary>Words and phrases of one meaning, in any language.</summary>
internal sealed class Terms
{
    private readonly HashSet<string> whole;
    private readonly string[] parts;

    /// <param name="list">Separated by commas. A term that starts with * is also found inside a longer word.</param>
    public Terms(string list)
    {
        var terms = list.Replace(" ", "").Split(',', StringSplitOptions.TrimEntries);
        whole = [.. terms.Select(term => term.TrimStart('*'))];
        parts = [.. terms.Where(term => term[0] == '*').Select(term => term[1..])];
    }

    public bool Is(string text) => whole.Contains(Label.Fold(text).Replace(".", "").Replace("(s)", "").Trim(':'));

    public bool Is(Label label) => whole.Contains(label.Joined);

    public bool In(Label label) =>
        label.Runs.Exists(whole.Contains)
        || label.Words.Any(word => Array.Exists(parts, part => word.Contains(part, StringComparison.Ordinal)));
}
