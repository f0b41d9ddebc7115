namespace Foodi.Domain.Orders;

/// <summary>Some portions of one line were voided. It is never edited.</summary>
internal sealed class LineVoid
{
    public LineVoid(Order order, OrderLine line, int quantity, decimal amount, VoidTerms terms, Stamp by)
    {
        (MerchantId, OrderId, Position, Name) = (order.MerchantId, order.Id, line.Position, line.Name);
        (Quantity, Amount, Restocked, Reason) = (quantity, amount, terms.Restock, terms.Reason);
        (By, At) = by;
    }

    private LineVoid()
    {
    }

    public long Id { get; private set; }

    public int MerchantId { get; private set; }

    public long OrderId { get; private set; }

    public int Position { get; private set; }

    public string Name { get; private set; } = "";

    public int Quantity { get; private set; }

    /// <summary>What it took off the order's total.</summary>
    public decimal Amount { get; private set; }

    /// <summary>Whether its stock went back, or became waste.</summary>
    public bool Restocked { get; private set; }

    public string? Reason { get; private set; }

    public string By { get; private set; } = "";

    public DateTimeOffset At { get; private set; }
}
