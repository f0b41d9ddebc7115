using System.Globalization;
using System.Text;

namespace Foodi.Domain.Requests;

/// <summary>Text without case or accents, so that "creme" finds "Crème" alike on every database.</summary>
internal static class SearchWords
{
    public const int MaxLength = 400;

    public static string Of(params ReadOnlySpan<string?> parts)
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
