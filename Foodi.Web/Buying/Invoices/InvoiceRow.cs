using Foodi.Domain.Buying.Invoices;
using Foodi.Domain.Stock;
using Foodi.Web.Screens.Forms;

namespace Foodi.Web.Buying.Invoices;

/// <summary>What a line's amount and total are worked out by.</summary>
/// <param name="Cost">Expected for <paramref name="Per"/>. Null if no price is known.</param>
internal sealed record LineTerms(int? OfferId, Pack? Pack, decimal? Cost, Quantity Per)
{
    public static LineTerms Of(int? offerId, Pack pack) => new(offerId, pack, pack.Price, pack.Amount);
}

/// <summary>Whether what a line bills beyond its receipts came. It holds only for that much.</summary>
internal sealed record SurplusAnswer(Surplus Answer, Quantity Amount);

/// <summary>One line of an invoice as it is being typed.</summary>
internal sealed class InvoiceRow(int ingredientId = 0)
{
    public int IngredientId { get; private set; } = ingredientId;

    /// <summary>Set if someone picked one of the supplier's offers.</summary>
    public int? OfferId { get; set; }

    /// <summary>The line of a draft that it was filled in from.</summary>
    public int? DraftLine { get; set; }

    public string Amount { get; set; } = "";

    public string Unit { get; set; } = "";

    /// <summary>Empty for what the amount comes to at the expected price.</summary>
    public string Total { get; set; } = "";

    /// <summary>
    /// Null while it follows the supplier's prices. They are fixed once it has an amount, so that no figure changes
    /// after it has been checked against the paper.
    /// </summary>
    public LineTerms? Terms { get; set; }

    public SurplusAnswer? Surplus { get; set; }

    /// <summary>It has just been added, and is to be typed in next.</summary>
    public bool IsNew { get; init; }

    public LineReview? Review { get; set; }

    public bool IsLeftOut => Amount.Trim() is "" or "0" && Total.Trim() is "" or "0";

    /// <summary>Whether it holds something that the form did not fill in by itself.</summary>
    public bool IsTyped => DraftLine is not null || (!IsLeftOut && (Total != "" || Offered != $"{Amount} {Unit}"));

    private string Offered { get; set; } = "";

    public void Offer(string amount, string unit) => (Amount, Unit, Offered) = (amount, unit, $"{amount} {unit}");

    public void Keep(DraftFields draft)
    {
        (IngredientId, OfferId) = (draft.Number("ingredient", IngredientId) ?? 0, draft.Number("offer", OfferId));
        (Amount, Unit, Total) = (draft.Text("amount", Amount), draft.Text("unit", Unit), draft.Text("total", Total));
        (Offered, DraftLine) = (draft.Text("offered", Offered), draft.Number("draft line", DraftLine));
        (Terms, Surplus) = (draft.Snapshot("terms", Terms), draft.Snapshot("surplus", Surplus));

        // An answer is input, which a snapshot alone does not count as.
        draft.Flag("answered", Surplus is not null);
    }
}
