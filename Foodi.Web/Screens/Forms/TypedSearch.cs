namespace Foodi.Web.Screens.Forms;

/// <summary>What is typed into a type-ahead, and not yet added to its list.</summary>
/// <param name="list">Tells it from the form's other type-aheads.</param>
public sealed class TypedSearch(string list)
{
    internal string Text { get; set; } = "";

    /// <summary>The text of a pick that waits for a dialog's answer. The field itself is empty meanwhile.</summary>
    internal string? Picked { get; set; }

    internal void Keep(DraftFields draft)
    {
        var kept = draft.Text($"{list} search", Picked ?? Text);
        if (Picked is null)
        {
            Text = kept;
        }
    }
}
