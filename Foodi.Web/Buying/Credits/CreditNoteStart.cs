namespace Foodi.Web.Buying.Credits;

/// <param name="Position">Among the draft's lines.</param>
/// <param name="Amount">Null if the paper gives none, or it is not known how much stock that is.</param>
internal sealed record StatedCredit(int Position, int IngredientId, string Description, Quantity? Amount, decimal Total);

/// <summary>A draft's figures, as its lines are matched for one supplier.</summary>
internal sealed record StatedCredits(List<StatedCredit> Lines, decimal OtherCosts, decimal Tax, decimal? Total);

/// <summary>A draft, for a credit note's form to start from.</summary>
public sealed class CreditNoteStart
{
    internal int DraftId { get; init; }

    internal int? SupplierId { get; init; }

    internal string Number { get; init; } = "";

    internal string? When { get; init; }

    /// <summary>Matches its lines for a supplier. The answer is null if a later call has overtaken it.</summary>
    internal Func<int?, Task<StatedCredits?>> Match { get; init; } = null!;

    /// <summary>Why it cannot yet be entered as that supplier's.</summary>
    internal Func<int?, Refusal?> Objection { get; init; } = null!;
}
