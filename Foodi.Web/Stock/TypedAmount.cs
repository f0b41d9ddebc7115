namespace Foodi.Web.Stock;

/// <summary>An amount as it is being typed.</summary>
public sealed class TypedAmount
{
    internal TypedAmount(string unit) => Unit = unit;

    internal string Text { get; set; } = "";

    /// <summary>A unit's symbol, or "pack".</summary>
    internal string Unit { get; set; }
}
