using Foodi.Domain.Menu;
using Foodi.Web.Screens.Forms;

namespace Foodi.Web.Menu;

/// <summary>A dish as it is being typed.</summary>
internal sealed class DishForm(ProductSummary? saved)
{
    private int? version = saved?.Version;

    public ProductSummary? Saved => saved;

    public string Name { get; set; } = saved?.Name ?? "";

    public string Price { get; set; } = saved?.Price.AsTyped(saved.Currency) ?? "";

    public string Category { get; set; } = saved?.Category ?? "";

    public string Sku { get; set; } = saved?.Sku ?? "";

    public bool Retired { get; set; } = saved?.Status == ProductStatus.Retired;

    public RecipeForm Recipe { get; } = new(saved?.Recipe ?? []);

    public List<ModifierForm> Modifiers { get; } =
        [.. (saved?.Modifiers ?? []).Select(m => new ModifierForm(m, saved!.Currency))];

    public void Keep(DraftFields draft, Currency currency)
    {
        (Name, Price) = (draft.Text("name", Name), draft.Text("price", Price));
        (Category, Sku) = (draft.Text("category", Category), draft.Text("sku", Sku));
        (Retired, version) = (draft.Flag("retired", Retired), draft.Number("version", version));
        Recipe.Keep(draft);
        draft.Rows(
            "modifiers",
            Modifiers,
            () => new ModifierForm(saved: null, currency),
            (modifier, row) => modifier.Keep(row));
    }

    public ProductFields Read(FieldErrors errors) => new(
        Name,
        errors.Typed("price", Price),
        Recipe.Read(errors, "recipe"),
        Sku,
        Category,
        Choices.Spell(Retired ? ProductStatus.Retired : ProductStatus.Active),
        version,
        [.. Modifiers.Select((modifier, i) => modifier.Read(errors, $"modifiers[{i}]"))]);
}
