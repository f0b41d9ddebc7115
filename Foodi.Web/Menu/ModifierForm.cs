using Foodi.Domain.Menu;
using Foodi.Web.Screens.Forms;

namespace Foodi.Web.Menu;

/// <summary>A modifier as it is being typed.</summary>
public sealed class ModifierForm
{
    private int? id;

    internal ModifierForm(ModifierSummary? saved, Currency currency)
    {
        (id, Name, Group) = (saved?.Id, saved?.Name ?? "", saved?.Group ?? "");
        Price = saved?.Price.AsTyped(currency) ?? "";
        Recipe = new RecipeForm(saved?.Recipe ?? []);
    }

    internal string Name { get; set; }

    internal string Price { get; set; }

    internal string Group { get; set; }

    internal RecipeForm Recipe { get; }

    internal void Keep(DraftFields draft)
    {
        id = draft.Number("id", id);
        (Name, Price, Group) = (draft.Text("name", Name), draft.Text("price", Price), draft.Text("group", Group));
        Recipe.Keep(draft);
    }

    internal ModifierFields Read(FieldErrors errors, string field) =>
        new(Name, errors.Typed($"{field}.price", Price), Recipe.Read(errors, $"{field}.recipe"), Group, id);
}
