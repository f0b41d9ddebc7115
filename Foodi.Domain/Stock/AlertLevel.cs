namespace Foodi.Domain.Stock;

/// <summary>The balance at which an ingredient counts as low, and the balances at which it no longer does.</summary>
internal readonly record struct AlertLevel(Quantity Threshold, Quantity FullLevel)
{
    private const decimal VoidMarginPercent = 5;

    // A sale that lands exactly on the threshold must alert too, also when converting ounces leaves a trace.
    public bool IsReachedBy(Quantity level) => level - Threshold < Quantity.Trace;

    /// <summary>
    /// Whether a void has put back enough to allow another alert. It takes a margin, so that voiding one dish and
    /// ordering it again sends no second email.
    /// </summary>
    public bool IsClearedByVoid(Quantity level) =>
        (!IsReachedBy(level) && level - Threshold >= FullLevel.Percent(VoidMarginPercent)) || level >= FullLevel;
}
