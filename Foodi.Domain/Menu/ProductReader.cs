using Foodi.Domain.Stock;

namespace Foodi.Domain.Menu;

/// <summary>Reads a dish out of a request, and checks it against the ingredients and dishes that it names.</summary>
internal sealed class ProductReader(FieldErrors errors, Cookbook cookbook, Currency currency, ProductStatus status)
{
    private readonly RecipeFields recipes = new(errors, cookbook.Pantry, allowRetired: status == ProductStatus.Retired);

    /// <param name="before">The dish so far, whose required groups and tax stay if the request does not say.</param>
    public ProductDetails Read(ProductFields fields, ProductDetails? before)
    {
        var details = new ProductDetails(
            errors.Text("name", fields.Name),
            errors.Price("price", fields.Price, currency),
            recipes.Read("recipe", fields.Recipe),
            errors.OptionalText("category", fields.Category),
            string.IsNullOrWhiteSpace(fields.Sku) ? null : Sku.Read(errors, fields.Sku),
            status,
            ReadModifiers(fields));
        return details with
        {
            Parts = ReadParts("recipe", fields.Recipe),
            TaxPercent = Pricing.ReadPercent(errors, "tax_percent", fields.TaxPercent ?? before?.TaxPercent ?? 0),
            RequiredGroups = fields.RequiredGroups is null
                ? [.. (before?.RequiredGroups ?? []).Select(details.GroupNamed).OfType<string>()]
                : ReadRequired(fields.RequiredGroups, details),
        };
    }

    private List<ModifierDetails> ReadModifiers(ProductFields dish)
    {
        if (dish.Modifiers?.Count > Product.MaxModifiers)
        {
            errors.Add("modifiers", $"A dish has at most {Product.MaxModifiers} modifiers.");
            return [];
        }

        List<ModifierDetails> read = [];
        foreach (var (i, fields) in (dish.Modifiers ?? []).Index())
        {
            var field = $"modifiers[{i}]";
            if (fields?.Price < -dish.Price)
            {
                errors.Add($"{field}.price", "This takes off more than the dish costs.");
            }

            var modifier = ReadModifier(field, fields ?? new(Name: null, Price: null));
            if (read.Exists(earlier => earlier.Name.Equals(modifier.Name, StringComparison.OrdinalIgnoreCase)))
            {
                errors.Add($"{field}.name", "Another modifier of this dish has this name.");
            }

            if (modifier.Id is { } id && read.Exists(earlier => earlier.Id == id))
            {
                errors.Add($"{field}.id", "This id is given twice.");
            }

            var group = read.Find(earlier => Modifier.IsSameGroup(earlier.Group, modifier.Group))?.Group;
            read.Add(modifier with { Group = group ?? modifier.Group });
        }

        return read;
    }

    private ModifierDetails ReadModifier(string field, ModifierFields fields) => new(
        errors.Text($"{field}.name", fields.Name),
        errors.SignedPrice($"{field}.price", fields.Price ?? 0, currency),
        recipes.Read($"{field}.recipe", fields.Recipe ?? [], allowNegative: true),
        errors.OptionalText($"{field}.group", fields.Group),
        fields.Id)
    {
        Parts = ReadParts($"{field}.recipe", fields.Recipe),
        Removes = ReadRemoved($"{field}.removes", fields.Removes ?? []),
        Scale = fields.Scale is null
            ? null
            : errors.Between($"{field}.scale", fields.Scale, 0.01m, Modifier.MaxScale, decimals: 4),
    };

    private List<int> ReadRemoved(string field, IReadOnlyList<int> ids)
    {
        if (ids.Count > RecipeLine.MaxPerRecipe || ids.Any(id => cookbook.Pantry.Find(id) is null))
        {
            errors.Add(field, $"Name up to {RecipeLine.MaxPerRecipe} of this restaurant's ingredients.");
            return [];
        }

        return [.. ids.Distinct()];
    }

    private List<DishPart> ReadParts(string recipe, IReadOnlyList<RecipeLineFields?>? lines)
    {
        List<DishPart> parts = [];
        foreach (var (i, line) in (lines ?? []).Take(RecipeLine.MaxPerRecipe).Index())
        {
            if (line?.ProductId is not { } id)
            {
                continue;
            }

            var field = $"{recipe}[{i}]";
            var quantity =
                errors.Between($"{field}.quantity", line.Quantity, 0.001m, DishPart.MaxQuantity, decimals: 3);
            if (FaultOf(line, cookbook.Dishes.GetValueOrDefault(id), parts) is { } fault)
            {
                errors.Add($"{field}.product_id", fault);
                continue;
            }

            parts.Add(new DishPart(id, quantity));
        }

        return parts;
    }

    // A line is returned with 0 for its ingredient, and so may come back with it.
    private string? FaultOf(RecipeLineFields line, Product? part, List<DishPart> earlier) =>
        line.InventoryItemId is not (null or 0) ? "Name either an ingredient or a dish, not both."
        : part is null ? "Choose one of this restaurant's dishes."
        : earlier.Exists(other => other.ProductId == line.ProductId) ? $"{part.Name} is already in this recipe."
        : part.Status == ProductStatus.Retired && status != ProductStatus.Retired ? $"{part.Name} is retired."
        : line.YieldPercent is not (null or 100) ? "A dish has no yield. Put that on its own ingredients."
        : null;

    private List<string> ReadRequired(IReadOnlyList<string?> names, ProductDetails dish)
    {
        var groups = names.Take(Product.MaxModifiers + 1).Select(name => dish.GroupNamed(name?.Trim())).ToList();
        if (groups.Contains(null))
        {
            errors.Add("required_groups", "Name only groups that this dish's modifiers are in.");
        }

        return [.. groups.OfType<string>().Distinct()];
    }
}
