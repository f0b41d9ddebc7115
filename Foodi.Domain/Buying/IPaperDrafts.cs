using Foodi.Domain.Buying.Credits;
using Foodi.Domain.Buying.Invoices;

namespace Foodi.Domain.Buying;

/// <summary>What a paper's line says of the draft's line that it came from.</summary>
/// <param name="Amount">Null if it says nothing of how much that line is.</param>
internal sealed record DraftedLine(int? DraftLine, int IngredientId, Quantity? Amount);

/// <summary>The drafts from which papers are entered, as far as entering and reversing need them.</summary>
internal interface IPaperDrafts
{
    /// <param name="draftLines">One for each of the paper's lines.</param>
    Task<Refusal?> ObjectionTo(int? draftId, IEnumerable<int?> draftLines);

    Task Enter(int? draftId, Invoice invoice, IEnumerable<DraftedLine> lines);

    Task Enter(int? draftId, CreditNote note, IEnumerable<DraftedLine> lines);

    Task Reopen(Invoice reversed);

    Task Reopen(CreditNote reversed);
}
