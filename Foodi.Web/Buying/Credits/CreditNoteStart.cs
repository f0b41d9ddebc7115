namespace Foodi.Web.Buying.Credits;

/// <param name="Amount">Null if the paper gives none, or it is not known how much stock that is.</param>
internal sealed record StatedCredit(int IngredientId, Quantity? Amount, decimal Total);

/// <summary>What a draft says, for a credit note's form to start from.</summary>
public sealed class CreditNoteStart
{
    internal int DraftId { get; init; }

    internal int? SupplierId { get; init; }

    internal string Number { get; init; } = "";

    internal string? When { get; init; }

    internal decimal Tax { get; init; }

    internal decimal? Total { get; init; }

    internal List<StatedCredit> Lines { get; init; } = [];
}
