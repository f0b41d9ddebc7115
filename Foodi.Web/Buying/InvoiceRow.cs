using Foodi.Domain.Buying;
using Foodi.Web.Screens.Forms;

namespace Foodi.Web.Buying;

/// <summary>One line of an invoice as it is being typed.</summary>
public sealed class InvoiceRow
{
    private bool isDeliveryStruckOut;

    internal InvoiceRow(int ingredientId = 0) => IngredientId = ingredientId;

    internal int IngredientId { get; private set; }

    /// <summary>Set if someone picked one of the supplier's offers.</summary>
    internal int? OfferId { get; set; }

    internal string Amount { get; set; } = "";

    internal string Unit { get; set; } = "";

    /// <summary>Empty for what the amount comes to at the usual price.</summary>
    internal string Total { get; set; } = "";

    /// <summary>The line is not the goods that were entered around that time, but more of them.</summary>
    internal bool IsExtra { get; set; }

    /// <summary>It has just been added, and is to be typed in next.</summary>
    internal bool IsNew { get; init; }

    internal LineReview? Review { get; private set; }

    /// <summary>The deliveries that the row was last shown to be. A draft keeps them.</summary>
    internal List<long> DeliveryIds { get; private set; } = [];

    /// <summary>
    /// Someone has invoiced, corrected or reversed a delivery that the row is ticked as. Saving the row without it
    /// could put its goods in again.
    /// </summary>
    internal bool HasLostDelivery => isDeliveryStruckOut && !IsExtra;

    internal bool IsLeftOut => Amount.Trim() is "" or "0" && Total.Trim() is "" or "0";

    /// <param name="review">Null while the row cannot be read.</param>
    /// <param name="struckOut">Deliveries that no longer stand.</param>
    internal void Take(LineReview? review, List<long> struckOut)
    {
        (Review, isDeliveryStruckOut) = (review, DeliveryIds.Exists(struckOut.Contains));
        if (review is not null && !HasLostDelivery)
        {
            AcceptReview();
        }
    }

    /// <summary>From now on the row is only the deliveries that its review names.</summary>
    internal void AcceptReview() =>
        (DeliveryIds, isDeliveryStruckOut) = ([.. Review?.Earlier.Select(delivery => delivery.Id) ?? []], false);

    internal void Keep(DraftFields draft)
    {
        (IngredientId, OfferId) = (draft.Number("ingredient", IngredientId) ?? 0, draft.Number("offer", OfferId));
        (Amount, Unit, Total) = (draft.Text("amount", Amount), draft.Text("unit", Unit), draft.Text("total", Total));
        (IsExtra, DeliveryIds) = (draft.Flag("extra", IsExtra), draft.Shown("deliveries", DeliveryIds));
    }
}
