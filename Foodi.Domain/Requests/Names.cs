using System.Text;

namespace Foodi.Domain.Requests;

/// <summary>How names and codes are compared, kept and listed.</summary>
internal static class Names
{
    // Accents stay, unlike in a search: in many languages they make another word.
    public static string KeyOf(string text) =>
        SearchWords.Normalized(OnOneLine(text), NormalizationForm.FormKC).ToUpperInvariant();

    /// <summary>
    /// With one plain space for each run of spaces, tabs and line breaks, as a wrapped cell has them.
    /// </summary>
    public static string OnOneLine(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>"Pilau (Half)". Tills call the only variation of a dish "Regular".</summary>
    public static string? WithVariation(string? dish, string? variation) =>
        dish is null || string.IsNullOrWhiteSpace(variation) || KeyOf(variation) == "REGULAR"
            ? dish
            : $"{dish} ({variation})";

    /// <summary>Another system's text, which cannot be refused, as far as a column of Foodi's can hold it.</summary>
    /// <returns>Null if nothing of it is left.</returns>
    public static string? Storable(string? text, int maxLength = FieldErrors.NameLength)
    {
        var kept = new StringBuilder();
        foreach (var rune in OnOneLine(text ?? "").EnumerateRunes().Where(rune => !Rune.IsControl(rune)))
        {
            if (kept.Length + rune.Utf16SequenceLength > maxLength)
            {
                break;
            }

            kept.Append(rune.ToString());
        }

        return kept.ToString().Trim() is [_, ..] name ? name : null;
    }

    /// <summary>"Beef, Onion and 3 more".</summary>
    public static string List(IReadOnlyCollection<string> names, int atMost) =>
        string.Join(", ", names.Take(atMost)) + (names.Count > atMost ? $" and {names.Count - atMost:N0} more" : "");
}
