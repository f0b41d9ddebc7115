using Foodi.Web.Screens.Forms;

namespace Foodi.Web.Buying.Credits;

internal enum CreditReason
{
    Claim,
    Return,
    LowerPrice,
}

/// <summary>Something that a credit note's line can be for.</summary>
/// <param name="Id">Of the invoice's line, or of the return's movement.</param>
/// <param name="Detail">Tells it from others of its ingredient.</param>
/// <param name="Amount">Zero if only money is owed, or a price is lowered.</param>
/// <param name="Total">What that is expected to come to. Null for a price.</param>
internal sealed record Creditable(
    CreditReason Reason,
    long Id,
    int? InvoiceId,
    int IngredientId,
    string Name,
    string Detail,
    Unit Unit,
    Quantity Amount,
    decimal? Total)
{
    public bool IsSameAs(Creditable? other) => (Reason, Id) == (other?.Reason, other?.Id);
}

/// <summary>One line of a credit note as it is being typed.</summary>
internal sealed class CreditRow
{
    public CreditRow(Creditable? of = null) =>
        (For, Amount) = (of!, of?.Amount > Quantity.Zero ? of.Amount.In(of.Unit).AsTyped() : "");

    /// <summary>As it was when the row was ticked.</summary>
    public Creditable For { get; private set; }

    public bool IsTicked { get; set; }

    public string Amount { get; set; }

    /// <summary>Empty for what is expected.</summary>
    public string Total { get; set; } = "";

    /// <summary>It has just been added, and is to be typed in next.</summary>
    public bool IsNew { get; init; }

    /// <summary>The line of a draft from which it was filled in.</summary>
    public int? DraftLine { get; set; }

    public bool HasAmount => For.Amount > Quantity.Zero;

    public decimal? ExpectedTotal(Currency currency)
    {
        var errors = new FieldErrors();
        var share = HasAmount
            ? errors.AmountAdded("", errors.Typed("", Amount), For.Unit).ShareOf(For.Total ?? 0, For.Amount)
            : For.Total;
        return errors.Any || share is null ? null : currency.Round(share.Value);
    }

    public void Keep(DraftFields draft)
    {
        (For, IsTicked) = (draft.Snapshot("for", For)!, true);
        (Amount, Total) = (draft.Text("amount", Amount), draft.Text("total", Total));
        DraftLine = draft.Number("draft line", DraftLine);

        // Which one it is for is input, which a snapshot alone does not count as.
        draft.Text("id", $"{For?.Reason} {For?.Id}");
    }
}
