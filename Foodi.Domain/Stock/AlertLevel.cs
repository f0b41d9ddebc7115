namespace Foodi.Domain.Stock;

/// <summary>
/// A balance beside the level at which it counts as low, and what a change of either means for the alert.
/// </summary>
internal readonly record struct AlertLevel(Quantity Balance, Quantity Threshold, Quantity FullLevel)
{
    private const decimal VoidMarginPercent = 5;

    // A sale that lands exactly on the threshold must alert too, also when converting ounces leaves a trace.
    public bool IsLow => Balance - Threshold < Quantity.Trace;

    public bool HasFallenSince(AlertLevel before) =>
        IsLow && (Balance < before.Balance || (Balance == before.Balance && Threshold > before.Threshold));

    public bool HasRecoveredSince(AlertLevel before) =>
        !IsLow && (Balance > before.Balance || Threshold < before.Threshold);

    /// <summary>A void takes a margin, so that voiding one dish and ordering it again sends no second email.</summary>
    public bool HasRecoveredByVoidSince(AlertLevel before) => Balance > before.Balance
        && ((!IsLow && Balance - Threshold >= FullLevel.Percent(VoidMarginPercent)) || Balance >= FullLevel);
}
