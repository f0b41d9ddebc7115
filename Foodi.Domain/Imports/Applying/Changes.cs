namespace Foodi.Domain.Imports.Applying;

/// <summary>What a row would change about something that is already there, in words.</summary>
internal sealed class Changes
{
    private readonly List<string> changes = [];

    public bool Any => changes.Count > 0;

    public Changes If(bool differs, string words)
    {
        if (differs)
        {
            changes.Add(words);
        }

        return this;
    }

    public Changes Of<T>(string what, T before, T after, Func<T, string>? spell = null)
    {
        spell ??= value => value?.ToString() ?? "none";
        return Equals(before, after) ? this : If(differs: true, $"{what} {spell(before)} → {spell(after)}");
    }

    public override string ToString() => string.Join(", ", changes);
}
