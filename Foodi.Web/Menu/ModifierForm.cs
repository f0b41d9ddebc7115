using Foodi.Domain.Menu;
using Foodi.Web.Screens.Forms;

namespace Foodi.Web.Menu;

/// <summary>A modifier as it is being typed.</summary>
public sealed class ModifierForm
{
    private readonly int? id;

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

    internal ModifierFields Read(FieldErrors errors, string field) =>
        new(Name, errors.Typed($"{field}.price", Price), Recipe.Read(errors, $"{field}.recipe"), Group, id);
}
