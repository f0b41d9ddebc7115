using Foodi.Domain.Stock;

namespace Foodi.Domain.Buying.Credits;

/// <param name="Amount">Zero if it lowers a price.</param>
/// <param name="InvoiceIds">Those that it takes something back of.</param>
internal sealed record CreditLineSummary(
    int IngredientId,
    string Name,
    Unit Unit,
    Quantity Amount,
    decimal Total,
    IReadOnlyList<int> InvoiceIds);

internal sealed record CreditNoteSummary(
    int Id,
    SupplierSummary Supplier,
    string Number,
    DateTimeOffset HappenedAt,
    int? InvoiceId,
    IReadOnlyList<CreditLineSummary> Lines,
    decimal TaxTotal,
    string EnteredBy,
    DateTimeOffset EnteredAt,
    string? ReversedBy,
    DateTimeOffset? ReversedAt)
{
    public decimal OtherCosts { get; init; }

    public decimal Total() => ReversedAt is null ? Lines.Sum(line => line.Total) + OtherCosts + TaxTotal : 0;
}

/// <summary>A credit note with all that it names. A new one has its id once it is saved.</summary>
internal sealed record NamedCreditNote(CreditNote Note, Supplier Supplier, IReadOnlyDictionary<int, Ingredient> Stock)
{
    public static async Task<NamedCreditNote> Of(IPaperBook book, CreditNote note) => new(
        note,
        (await book.Buying.FindSupplier(note.SupplierId))!,
        await book.Stock.Find(note.Credits.Select(credit => credit.IngredientId)));

    public CreditNoteSummary Summary() => new(
        Note.Id,
        SupplierSummary.Of(Supplier),
        Note.Number,
        Note.HappenedAt,
        Note.InvoiceId,
        [
            .. from credit in Note.Credits
               group credit by (credit.Position, credit.IngredientId) into line
               let ingredient = Stock[line.Key.IngredientId]
               orderby line.Key.Position
               select new CreditLineSummary(
                   ingredient.Id,
                   ingredient.Name,
                   ingredient.Unit,
                   Quantity.Sum(line.Select(credit => credit.Amount)),
                   line.Sum(credit => credit.Total),
                   [.. line.Select(credit => credit.InvoiceLine?.InvoiceId).OfType<int>().Distinct()]),
        ],
        Note.TaxTotal,
        Note.EnteredBy,
        Note.EnteredAt,
        Note.ReversedBy,
        Note.ReversedAt)
    {
        OtherCosts = Note.OtherCosts,
    };
}
