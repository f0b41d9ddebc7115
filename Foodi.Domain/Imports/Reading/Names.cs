using System.Text;

namespace Foodi.Domain.Imports.Reading;

/// <summary>How names and codes in a file are compared.</summary>
internal static class Names
{
    // Accents stay, unlike in a search: in many languages they make another word.
    public static string KeyOf(string text) =>
        SearchWords.Normalized(Line.OnOneLine(text), NormalizationForm.FormKC).ToUpperInvariant();
}
