namespace Foodi.Domain.Reading.Layout.Text;

/// <param name="Decimals">How many digits are printed after the decimal mark.</param>
internal sealed record Number(decimal Value, int Decimals)
{
    public bool IsPercent { get; init; }

    /// <summary>A unit that is printed with no space before it, as in "12.5kg".</summary>
    public string? Unit { get; init; }

    /// <summary>It comes from OCR, which may have lost its decimal mark.</summary>
    public bool IsRecognised { get; init; }

    /// <summary>A character of it was corrected, so it counts only where arithmetic confirms it.</summary>
    public bool IsMended { get; init; }
}
