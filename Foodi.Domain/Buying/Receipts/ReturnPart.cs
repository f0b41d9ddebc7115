using Foodi.Domain.Buying.Credits;
using Foodi.Domain.Buying.Invoices;

namespace Foodi.Domain.Buying.Receipts;

/// <summary>So much of a return came on one receipt's line, or on none that is known.</summary>
internal sealed class ReturnPart
{
    private readonly List<Credit> credits = [];

    public ReturnPart(GoodsReturn sent, ReceiptLine? line, Quantity amount) =>
        (Return, Line, Amount) = (sent, line, amount);

    private ReturnPart()
    {
    }

    public long Id { get; private set; }

    public long ReturnId { get; private set; }

    public GoodsReturn Return { get; private set; } = null!;

    public long? LineId { get; private set; }

    public ReceiptLine? Line { get; private set; }

    public Quantity Amount { get; private set; }

    public Quantity Credited { get; private set; }

    public decimal CreditedTotal { get; private set; }

    /// <summary>Of what has not been credited, at its line's price. Null if that does not set it.</summary>
    public decimal? Value { get; private set; }

    /// <summary>Those of reversed credit notes too. They are loaded with its line's links.</summary>
    public IReadOnlyList<Credit> Credits => credits;

    public Quantity Uncredited => (Amount - Credited).Significant();

    /// <summary>How much of it was credited against one invoice's line.</summary>
    public Quantity CreditedOn(InvoiceLine billed) => Quantity.Sum(credits
        .Where(credit => credit.InvoiceLine == billed && credit.CreditNote.ReversedAt is null)
        .Select(credit => credit.Amount));

    public void Link(Credit credit) => credits.Add(credit);

    public void ValueAt(decimal? value) => Value = value;

    /// <param name="amount">Negative when a credit note is reversed, like the total.</param>
    public void Credit(Quantity amount, decimal total)
    {
        (Credited, CreditedTotal) = (Credited + amount, CreditedTotal + total);
        Amount = Line is null ? Credited : Amount;
    }

    /// <summary>Takes it off its line. Only what has been credited stays a part.</summary>
    public void Release()
    {
        Line?.Unlink(this);
        (Line, LineId, Amount, Value) = (null, null, Credited, null);
    }
}
