using Foodi.Domain.Buying.Invoices;
using Foodi.Domain.Buying.Receipts;

namespace Foodi.Domain.Buying.Credits;

/// <summary>What a supplier takes back of its bills.</summary>
internal sealed class CreditNote : IEntry
{
    public const int MaxLines = 500;

    private readonly List<Credit> credits = [];

    public CreditNote(Supplier supplier, string number, DateTimeOffset? at, int? invoiceId, decimal taxTotal, Stamp by)
    {
        (MerchantId, SupplierId, InvoiceId, TaxTotal) = (supplier.MerchantId, supplier.Id, invoiceId, taxTotal);
        (Number, NumberKey) = (number, PaperNumbers.KeyOf(number));
        (EnteredBy, EnteredAt, HappenedAt) = (by.Name, by.At, at ?? by.At);
    }

    private CreditNote()
    {
    }

    public int Id { get; private set; }

    public int MerchantId { get; private set; }

    public int SupplierId { get; private set; }

    /// <summary>The invoice that it names.</summary>
    public int? InvoiceId { get; private set; }

    public string Number { get; private set; } = "";

    /// <summary>Null once it is reversed, so that it can be entered again.</summary>
    public string? NumberKey { get; private set; }

    public DateTimeOffset HappenedAt { get; private set; }

    public decimal TaxTotal { get; private set; }

    /// <summary>What it refunds that is no stock, such as deposits. A fee that it keeps back is negative.</summary>
    public decimal OtherCosts { get; init; }

    public string EnteredBy { get; private set; } = "";

    public DateTimeOffset EnteredAt { get; private set; }

    public string? ReversedBy { get; private set; }

    public DateTimeOffset? ReversedAt { get; private set; }

    public IReadOnlyList<Credit> Credits => credits;

    /// <summary>The invoices' lines and the returns that its credits are on.</summary>
    public IEnumerable<IPaperLine> LinesCredited() =>
        credits.SelectMany(credit => (IPaperLine?[])[credit.InvoiceLine, credit.ReturnPart?.Return])
            .OfType<IPaperLine>();

    public void Add(int position, int ingredientId, CreditTarget target, decimal total)
    {
        var credit = new Credit(this, position, ingredientId, target, total);
        credits.Add(credit);
        target.Part?.Link(credit);
        credit.Apply(sign: 1);
    }

    public void Reverse(Stamp by)
    {
        (NumberKey, ReversedBy, ReversedAt) = (null, by.Name, by.At);
        credits.ForEach(credit => credit.Apply(sign: -1));
    }
}

/// <summary>What one line of a credit note takes back of one invoice's line, or pays for one part of a return.</summary>
internal sealed class Credit
{
    public Credit(CreditNote note, int position, int ingredientId, CreditTarget target, decimal total)
    {
        (CreditNote, Position, IngredientId, Total) = (note, position, ingredientId, total);
        (InvoiceLine, ReturnPart, Amount) = target;
    }

    private Credit()
    {
    }

    public long Id { get; private set; }

    public int CreditNoteId { get; private set; }

    public CreditNote CreditNote { get; private set; } = null!;

    /// <summary>Of the line on the paper.</summary>
    public int Position { get; private set; }

    public int IngredientId { get; private set; }

    /// <summary>Zero if it only lowers a price.</summary>
    public Quantity Amount { get; private set; }

    public decimal Total { get; private set; }

    public long? InvoiceLineId { get; private set; }

    /// <summary>Null for a return whose goods no invoice bills.</summary>
    public InvoiceLine? InvoiceLine { get; private set; }

    public long? ReturnPartId { get; private set; }

    public ReturnPart? ReturnPart { get; private set; }

    /// <param name="sign">One to enter it, and minus one to take it back.</param>
    public void Apply(int sign)
    {
        if (ReturnPart is null)
        {
            InvoiceLine!.Credit(Amount, Total, sign);
            return;
        }

        ReturnPart.Credit(Amount * sign, Total * sign);
        InvoiceLine?.CreditReturn(Total, sign);
    }
}

/// <summary>So much of a claim, of a return, or of both.</summary>
internal sealed record CreditTarget(InvoiceLine? Line, ReturnPart? Part, Quantity Amount);
