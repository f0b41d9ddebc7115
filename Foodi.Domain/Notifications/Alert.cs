using Foodi.Domain.Stock;

namespace Foodi.Domain.Notifications;

internal enum AlertState
{
    Low,

    /// <summary>Restocked while the mail was on its way. It drops out unless that mail arrives.</summary>
    Recovered,
    Dropped,
}

/// <summary>One ingredient in a notification, as it stood when it ran low.</summary>
internal sealed class Alert
{
    public Alert(StockRanLow low) => (IngredientId, Sku, Name, Unit, Level, Threshold, FullLevel) = low;

    private Alert()
    {
    }

    public int IngredientId { get; private set; }

    public string Sku { get; private set; } = "";

    public string Name { get; private set; } = "";

    public Unit Unit { get; private set; } = Unit.Gram;

    public Quantity Level { get; private set; }

    public Quantity Threshold { get; private set; }

    public Quantity FullLevel { get; private set; }

    public AlertState State { get; private set; }

    /// <summary>The forecast in words, as it stood at the last attempt to send.</summary>
    public string? Outlook { get; private set; }

    public void Foresee(string? outlook) => Outlook = outlook;

    public void Recover()
    {
        if (State == AlertState.Low)
        {
            State = AlertState.Recovered;
        }
    }

    public void Settle(bool wasSent)
    {
        if (State == AlertState.Recovered)
        {
            State = wasSent ? AlertState.Low : AlertState.Dropped;
        }
    }
}
