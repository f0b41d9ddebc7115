namespace Foodi.Domain.Measures;

internal static class Decimals
{
    /// <summary>The same number without trailing zeros, which each database pads differently.</summary>
    public static decimal Trimmed(this decimal number) => number == 0 ? 0 : number / 1.0000000000000000000000000000m;
}
