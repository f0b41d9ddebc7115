namespace Foodi.Domain.Reading;

/// <summary>A rectangle on an upright page, from its top left corner, in the units of that page's width and height.</summary>
internal readonly record struct Box(double Left, double Top, double Right, double Bottom);

/// <summary>A run of characters with no space in it.</summary>
internal sealed record Word(string Text, Box Box);

/// <summary>What is printed on one page, as a PDF's text or a picture's OCR gives it. The words are in no order.</summary>
/// <param name="IsRecognised">It comes from OCR, so that a character may be wrong and a space may be missing.</param>
internal sealed record PageWords(double Width, double Height, IReadOnlyList<Word> Words, bool IsRecognised);

/// <summary>Where something was read.</summary>
/// <param name="Page">From zero.</param>
/// <param name="Box">In fractions of the page's width and height.</param>
internal sealed record Spot(int Page, Box Box);
