namespace Foodi.Domain.Reading;

internal static class PaperText
{
    private const int MaxLength = 300;

    /// <summary>On one line, with single spaces and no control characters, and cut to a length that can be shown.</summary>
    /// <returns>Null if nothing is left.</returns>
    public static string? Tidy(string? text)
    {
        var letters = (text ?? "").EnumerateRunes()
            .Take(MaxLength)
            .Select(letter => System.Text.Rune.IsControl(letter) ? " " : letter.ToString());
        var words = string.Concat(letters).Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        return words is [] ? null : string.Join(' ', words);
    }
}
