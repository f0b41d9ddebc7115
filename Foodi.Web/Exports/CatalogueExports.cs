using Foodi.Data.Exports;
using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Menu;
using Foodi.Domain.Stock;

namespace Foodi.Web.Exports;

/// <summary>The exports that import reads back, under import's own headers.</summary>
internal static class CatalogueExports
{
    public static Export Ingredients(Books books) => Export.Of(
        books.Ingredients,
        (Fields.Sku.Name, i => i.Sku),
        (Fields.Name.Name, i => i.Name),
        (Fields.Unit.Name, i => i.Unit.Symbol),
        (Fields.Stock.Name, i => i.OnHand.In(i.Unit)),
        (Fields.FullLevel.Name, i => i.FullLevel.In(i.Unit)),
        (Fields.ThresholdPercent.Name, i => i.ThresholdPercent),
        (Fields.Cost.Name, i => i.UnitCost),
        (Fields.Supplier.Name, i => i.SupplierId is { } id ? books.Suppliers[id].Name : null),
        (Fields.ReorderLevel.Name, i => i.ThresholdPercent is null ? i.Threshold.In(i.Unit) : null),
        (Fields.NeverBlocks.Name, i => i.NeverBlocks),
        (Fields.Status.Name, i => Choices.Spell(i.Status)),
        (Fields.Description.Name, i => i.Description),
        (Fields.PackName.Name, i => i.Pack?.Name),
        (Fields.PackCount.Name, i => i.Pack?.Count),
        (Fields.PackEach.Name, i => i.Pack?.Each.In(i.Pack.Unit)),
        (Fields.PackUnit.Name, i => i.Pack?.Unit.Symbol),
        (Fields.PackPrice.Name, i => i.Pack?.Price));

    /// <summary>Blank, like the count on a phone, so that people write down what they see.</summary>
    public static Export CountSheet(Books books) => Export.Of(
        books.Ingredients.Where(i => i.HoldsStock),
        (Fields.Sku.Name, i => i.Sku),
        (Fields.Counted.Name, _ => null),
        (Fields.Unit.Name, i => i.Unit.Symbol),
        (Fields.Name.Name, i => i.Name));

    public static Export Menu(Books books)
    {
        var stock = books.Ingredients.ToDictionary(i => i.Id);
        var namesakes = books.Dishes.ToLookup(dish => Names.KeyOf(dish.Name));
        var ofDishes =
            from dish in books.Dishes
            from modifier in dish.Modifiers.OrderBy(m => m.Position).Prepend(null)
            from line in (modifier?.Recipe ?? dish.Recipe).OrderBy(line => line.Position).DefaultIfEmpty()
            select new MenuRow(dish, modifier, Made: null, line);
        var ofSubRecipes =
            from made in books.Ingredients
            from line in made.Recipe.OrderBy(line => line.Position)
            select new MenuRow(Dish: null, Modifier: null, made, line);
        return Export.Of(
            ofDishes.Concat(ofSubRecipes),
            (Fields.ProductSku.Name, row => row.Made?.Sku ?? SkuOf(row.Dish!)),
            (Fields.Product.Name, row => row.Made?.Name ?? row.Dish!.Name),
            (Fields.Category.Name, row => row.Dish?.Category),
            (Fields.Price.Name, row => row.Dish?.Price),
            (Fields.IngredientSku.Name, row => row.Line is { } line ? stock[line.IngredientId].Sku : null),
            (Fields.Portion.Name, row => row.Line?.Amount.In(row.Line.Unit)),
            (Fields.Unit.Name, row => row.Line?.Unit.Symbol),
            (Fields.Ingredient.Name, row => row.Line is { } line ? stock[line.IngredientId].Name : null),
            (Fields.Status.Name, row => row.Dish is { } dish ? Choices.Spell(dish.Status) : null),
            (Fields.Modifier.Name, row => row.Modifier?.Name),
            (Fields.ModifierGroup.Name, row => row.Modifier?.Group),
            (Fields.ModifierPrice.Name, row => row.Modifier?.Price),
            (Fields.SubRecipe.Name, row => row.Made is { } made ? Choices.Spell(made.Source) : null),
            (Fields.Yield.Name, row => row.Made?.Yield.In(row.Made.Unit)));

        // Namesakes with no SKU would be read back as one dish.
        string? SkuOf(Product dish) =>
            dish.Sku
                ?? (namesakes[Names.KeyOf(dish.Name)].Count() > 1
                    ? FormattableString.Invariant($"DISH-{dish.Id}")
                    : null);
    }

    private sealed record MenuRow(Product? Dish, Modifier? Modifier, Ingredient? Made, RecipeLine? Line);
}
