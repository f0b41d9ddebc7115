namespace Foodi.Domain.Reading.Words;

/// <summary>A letter as a PDF draws it, on a page whose origin is at the top left.</summary>
/// <param name="X">With <paramref name="Y"/>, where its baseline starts.</param>
/// <param name="Advance">The length of its baseline.</param>
/// <param name="Size">Of its font, in the page's units.</param>
/// <param name="Angle">Of its baseline, in degrees clockwise.</param>
internal sealed record Glyph(string Text, double X, double Y, double Advance, double Size, double Angle);
