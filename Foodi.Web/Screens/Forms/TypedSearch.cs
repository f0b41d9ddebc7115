namespace Foodi.Web.Screens.Forms;

/// <summary>What is typed into a type-ahead, and not yet added to its list.</summary>
/// <param name="list">Tells it from the form's other type-aheads.</param>
public sealed class TypedSearch(string list)
{
    internal string Text { get; set; } = "";

    internal void Keep(DraftFields draft) => Text = draft.Text($"{list} search", Text);
}
