using Foodi.Data.Drafts;
using Foodi.Domain.Stock;
using Foodi.Web.Screens.Forms;
using MudBlazor;

namespace Foodi.Web.Buying.Drafts;

internal static class MatchProposal
{
    /// <summary>What one of a line's quantity seems to be of an ingredient. Null if the paper does not say.</summary>
    public static Quantity? EachOf(this DraftLine line, IngredientSummary ingredient) =>
        (line.Match.IngredientId == ingredient.Id ? line.Match.Each : null)
        ?? line.Item.Pack?.AmountOf(ingredient.Sizes)
        ?? (line.Item is { Pack: null, IsInPieces: true } && ingredient.Unit == Unit.Piece ? Quantity.Added(1, Unit.Piece) : null);

    /// <summary>"1 CS", or "1 kg" of a catch weight.</summary>
    public static string One(this DraftLine line) =>
        (line.Item.Line.Weight is null ? line.Item.Line.Unit : line.Item.Line.WeightUnit) is { } unit
            ? $"1 {unit}"
            : "One";

    public static Task<bool> MatchLine(this IDialogService dialogs, OpenDraft draft, int position) =>
        dialogs.Open<MatchLineDialog>("What is this line?", new() { { d => d.Draft, draft }, { d => d.Position, position } });
}
