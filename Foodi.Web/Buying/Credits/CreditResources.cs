using Foodi.Domain.Buying.Credits;

namespace Foodi.Web.Buying.Credits;

internal sealed class ClaimResource(ClaimSummary claim)
{
    public long Id => claim.Id;

    /// <summary>"open", "closed" or "given_up".</summary>
    public string Status => Choices.Spell(claim.Status);

    public int SupplierId => claim.SupplierId;

    public int InvoiceId => claim.InvoiceId;

    public int InventoryItemId => claim.IngredientId;

    public string Name => claim.Name;

    /// <summary>What is owed or, once nothing is, what was owed last.</summary>
    public decimal Quantity => claim.Amount.In(claim.Unit);

    public string Unit => claim.Unit.Symbol;

    public decimal Total => claim.Total.Trimmed();

    public DateTime Since => claim.Since.UtcDateTime;

    public DateTime? AskedAt => claim.AskedAt?.UtcDateTime;

    public static ClaimResource Of(ClaimSummary claim) => new(claim);
}

internal sealed class CreditNoteResource(CreditNoteSummary note)
{
    public int Id => note.Id;

    public int SupplierId => note.Supplier.Id;

    public string Number => note.Number;

    public DateTime HappenedAt => note.HappenedAt.UtcDateTime;

    public int? InvoiceId => note.InvoiceId;

    public IReadOnlyList<CreditLineResource> Lines => [.. note.Lines.Select(line => new CreditLineResource(line))];

    public decimal OtherCosts => note.OtherCosts.Trimmed();

    public decimal TaxTotal => note.TaxTotal.Trimmed();

    /// <summary>With the other costs and the tax. Zero once it is reversed.</summary>
    public decimal Total => note.Total().Trimmed();

    public string By => note.EnteredBy;

    public DateTime At => note.EnteredAt.UtcDateTime;

    public DateTime? ReversedAt => note.ReversedAt?.UtcDateTime;

    public static CreditNoteResource Of(CreditNoteSummary note) => new(note);
}

internal sealed class CreditLineResource(CreditLineSummary line)
{
    public int InventoryItemId => line.IngredientId;

    public string Name => line.Name;

    /// <summary>Null if it lowers a price.</summary>
    public decimal? Quantity => line.Amount.Millionths == 0 ? null : line.Amount.In(line.Unit);

    public string Unit => line.Unit.Symbol;

    public decimal Total => line.Total.Trimmed();

    public IReadOnlyList<int> InvoiceIds => line.InvoiceIds;
}
