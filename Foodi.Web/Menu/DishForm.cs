using Foodi.Domain.Menu;
using Foodi.Web.Screens.Forms;

namespace Foodi.Web.Menu;

/// <summary>A dish as it is being typed.</summary>
internal sealed class DishForm
{
    private int? version;

    /// <param name="original">The dish that a new one is a duplicate of, if it is one.</param>
    public DishForm(ProductSummary? saved, ProductSummary? original, Currency currency, decimal usualTax)
    {
        var shown = saved ?? original;
        (Saved, version, Retired) = (saved, saved?.Version, saved?.Status == ProductStatus.Retired);
        (Name, Sku) = (saved?.Name ?? (original is null ? "" : $"{original.Name} (copy)"), saved?.Sku ?? "");
        (Price, Category) = (shown?.Price.AsTyped(currency) ?? "", shown?.Category ?? "");
        Tax = (shown?.TaxPercent ?? usualTax) is not 0 and var percent ? percent.AsTyped() : "";
        (Recipe, Modifiers) = (new RecipeForm(shown?.Recipe ?? [], shown?.Parts ?? []), new ModifierList(currency));
        if (saved is not null)
        {
            Modifiers.Load(saved);
        }
        else if (original is not null)
        {
            Modifiers.Copy(original, original.Modifiers);
        }
    }

    public ProductSummary? Saved { get; }

    public string Name { get; set; }

    public string Price { get; set; }

    public string Tax { get; set; }

    public string Category { get; set; }

    public string Sku { get; set; }

    public bool Retired { get; set; }

    public RecipeForm Recipe { get; }

    public ModifierList Modifiers { get; }

    public void Keep(DraftFields draft)
    {
        (Name, Price) = (draft.Text("name", Name), draft.Text("price", Price));
        (Category, Sku) = (draft.Text("category", Category), draft.Text("sku", Sku));
        (Retired, version) = (draft.Flag("retired", Retired), draft.Number("version", version));
        Tax = draft.Text("tax", Tax);
        Recipe.Keep(draft);
        Modifiers.Keep(draft);
    }

    public ProductFields Read(FieldErrors errors) => new(
        Name,
        errors.Typed("price", Price),
        Recipe.Read(errors, "recipe"),
        Sku,
        Category,
        Choices.Spell(Retired ? ProductStatus.Retired : ProductStatus.Active),
        version,
        [.. Modifiers.All.Select((modifier, i) => modifier.Read(errors, $"modifiers[{i}]"))],
        [.. Modifiers.Groups.Where(Modifiers.IsRequired)],
        errors.Typed("tax_percent", Tax.TrimEnd(' ', '%')) ?? 0);
}
