using System.Globalization;
using System.Text;

namespace Foodi.Domain.Requests;

/// <summary>Text without case or accents, so that "creme" finds "Crème" alike on every database.</summary>
internal static class SearchWords
{
    public const int MaxLength = 400;

    /// <summary>
    /// What keyboards and languages write in more than one way. Stored text has been through this, so a change here
    /// needs a migration.
    /// </summary>
    public static IReadOnlyDictionary<char, string> Spellings { get; } = new Dictionary<char, string>
    {
        ['’'] = "'",
        ['‘'] = "'",
        ['ʼ'] = "'",
        ['´'] = "'",
        ['`'] = "'",
        ['“'] = "\"",
        ['”'] = "\"",
        ['„'] = "\"",
        ['–'] = "-",
        ['—'] = "-",
        ['‑'] = "-",
        ['\u00a0'] = " ",
        ['œ'] = "oe",
        ['æ'] = "ae",
        ['ß'] = "ss",
        ['ø'] = "o",
        ['ł'] = "l",
        ['đ'] = "d",
        ['ı'] = "i",
        ['ς'] = "σ",
    };

    public static string Of(params ReadOnlySpan<string?> parts)
    {
        var plain = Plain(parts);
        return plain.Any(Spellings.ContainsKey)
            ? Plain(string.Concat(plain.Select(letter => Spellings.GetValueOrDefault(letter, $"{letter}"))))
            : plain;
    }

    /// <summary>Without case or accents, and otherwise as it is spelled. Stored keys are made of this.</summary>
    public static string Plain(params ReadOnlySpan<string?> parts)
    {
        var folded = new StringBuilder();

        foreach (var rune in Normalized(string.Join(' ', parts), NormalizationForm.FormD).EnumerateRunes())
        {
            var kept = Rune.GetUnicodeCategory(rune) is not (UnicodeCategory.NonSpacingMark or UnicodeCategory.Control);
            if (kept && folded.Length + rune.Utf16SequenceLength <= MaxLength)
            {
                folded.Append(Rune.ToLowerInvariant(rune).ToString());
            }
        }

        return folded.ToString().Trim();
    }

    // Enumerating replaces broken surrogates, and U+FFFE is the one other thing that Normalize throws on.
    public static string Normalized(string text, NormalizationForm form) =>
        Ascii.IsValid(text)
            ? text
            : string.Concat(text.EnumerateRunes().Where(rune => rune.Value != 0xFFFE)).Normalize(form);
}
