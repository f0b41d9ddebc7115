namespace Foodi.Domain.Drafts.Matching;

/// <summary>How printed text is compared. Keys are stored, so a change here makes Foodi forget its matches.</summary>
internal static class Keys
{
    /// <summary>Only letters and digits, since spaces and marks are what a picture's reading gets wrong first.</summary>
    public static string Of(string? text) => string.Concat(WordsOf(text));

    public static string OfAddress(string? address) => SearchWords.Plain(address);

    public static string[] WordsOf(string? text) =>
        string.Concat(SearchWords.Of(text).Select(letter => char.IsLetterOrDigit(letter) ? letter : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
