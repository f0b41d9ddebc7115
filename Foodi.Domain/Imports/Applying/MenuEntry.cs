using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Menu;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Imports.Applying;

/// <summary>The lines of a menu file that are about one dish or sub-recipe, wherever in the file they stand.</summary>
internal sealed class MenuEntry(Table table, Line first)
{
    private readonly List<Line> lines = [first];

    /// <summary>The line behind each part of a request, such as "recipe[2]".</summary>
    private readonly Dictionary<string, Line> sources = [];

    public Line First => first;

    public string? Sku => lines.Select(line => line.Text(Fields.ProductSku)).FirstOrDefault(sku => sku is not null);

    public bool IsSubRecipe => first.Text(Fields.SubRecipe) is not null;

    public bool IsLoneName => lines is [var only] && only.IsLoneName(Fields.Product);

    public static List<MenuEntry> Gather(Table table)
    {
        List<MenuEntry> entries = [];
        Dictionary<(bool IsSubRecipe, bool IsSku, string Key), MenuEntry> known = [];
        MenuEntry? last = null;
        foreach (var line in table.Lines)
        {
            var (sku, name) = (line.Text(Fields.ProductSku), line.Text(Fields.Product));
            var sub = line.Text(Fields.SubRecipe) is not null;
            var (bySku, byName) = ((sub, true, Names.KeyOf(sku ?? "")), (sub, false, Names.KeyOf(name ?? "")));

            // People write a dish once, and its ingredients in the rows below.
            var entry = sku is not null ? known.GetValueOrDefault(bySku) ?? Unnumbered(known.GetValueOrDefault(byName))
                : name is not null ? known.GetValueOrDefault(byName)
                : last;
            if (entry is null)
            {
                entries.Add(entry = new MenuEntry(table, line));
            }
            else
            {
                entry.lines.Add(line);
            }

            foreach (var key in new[] { bySku, byName }.Where(key => key.Item3 != ""))
            {
                known[key] = entry;
            }

            last = entry;
        }

        return entries;

        static MenuEntry? Unnumbered(MenuEntry? namesake) => namesake?.Sku is null ? namesake : null;
    }

    public string? Text(Field field) => Agreed(lines, field, line => line.Text(field), Names.KeyOf);

    public decimal? Price() =>
        Agreed(lines, Fields.Price, line => table.Money(line, Fields.Price)?.Number, price => price);

    /// <returns>Null if no line names an ingredient.</returns>
    public List<RecipeLineFields?>? Recipe(Catalogue<Ingredient> stock) =>
        RecipeOf("recipe", lines.Where(line => line.Text(Fields.Modifier) is null), stock) is [_, ..] recipe
            ? recipe
            : null;

    /// <returns>Null if no line names one.</returns>
    public List<ModifierFields?>? Modifiers(Catalogue<Ingredient> stock)
    {
        List<ModifierFields?> modifiers = [];
        foreach (var alike in lines.Where(line => line.Text(Fields.Modifier) is not null)
            .GroupBy(line => Names.KeyOf(line.Text(Fields.Modifier)!)))
        {
            var path = $"modifiers[{modifiers.Count}]";
            sources[path] = alike.First();
            modifiers.Add(new ModifierFields(
                alike.First().Text(Fields.Modifier),
                Agreed(
                    alike,
                    Fields.ModifierPrice,
                    line => table.Money(line, Fields.ModifierPrice)?.Number,
                    price => price),
                RecipeOf($"{path}.recipe", alike, stock),
                Agreed(alike, Fields.ModifierGroup, line => line.Text(Fields.ModifierGroup), Names.KeyOf)));
        }

        return modifiers is [] ? null : modifiers;
    }

    /// <summary>Where a field of the request came from.</summary>
    public (Line Line, Field Field) CellOf(string name)
    {
        var (path, last) = name.LastIndexOf('.') is >= 0 and var dot ? (name[..dot], name[(dot + 1)..]) : ("", name);
        var field = (path, last) switch
        {
            (_, "inventory_item_id" or "recipe") =>
                table.Has(Fields.IngredientSku) ? Fields.IngredientSku : Fields.Ingredient,
            (_, "quantity") => Fields.Portion,
            (_, "unit") => Fields.Unit,
            ("", "name") => Fields.Product,
            ("", "sku") => Fields.ProductSku,
            ("", "price") => Fields.Price,
            ("", "category") => Fields.Category,
            ("", "source") => Fields.SubRecipe,
            ("", "yield") => Fields.Yield,
            (_, "price") => Fields.ModifierPrice,
            (_, "group") => Fields.ModifierGroup,
            _ => Fields.Modifier,
        };
        return (sources.GetValueOrDefault(path) ?? lines.Find(line => line.Text(field) is not null) ?? first, field);
    }

    private List<RecipeLineFields?> RecipeOf(string path, IEnumerable<Line> from, Catalogue<Ingredient> stock)
    {
        List<RecipeLineFields?> recipe = [];
        var servings = Servings();
        foreach (var line in from.Where(line =>
            (line.Text(Fields.IngredientSku) ?? line.Text(Fields.Ingredient) ?? line.Text(Fields.Portion)) is not null))
        {
            var amount = table.Amount(line, Fields.Portion);
            if (stock.Require(table, line, Fields.IngredientSku, Fields.Ingredient) is { } ingredient)
            {
                var unit = amount?.Unit ?? table.UnitIn(line, Fields.Unit, ingredient.Unit)
                    ?? (amount is null ? null : table.MissingUnit(line, ingredient.Name, ingredient.Unit));
                sources[$"{path}[{recipe.Count}]"] = line;
                recipe.Add(new RecipeLineFields(ingredient.Id, amount?.Number / servings, unit?.Symbol));
            }
        }

        return recipe;
    }

    // A cook's recipe may be for a whole tray.
    private int Servings()
    {
        var servings = Agreed(lines, Fields.Servings, line => table.Whole(line, Fields.Servings), count => count) ?? 1;
        if (servings < 1)
        {
            table.Fault(lines.First(line => line.Text(Fields.Servings) is not null), Fields.Servings, "Use 1 or more.");
        }

        return Math.Max(servings, 1);
    }

    // What is said of the dish may be repeated on each of its lines, but must not change from one to the next.
    private T? Agreed<T, TKey>(IEnumerable<Line> among, Field field, Func<Line, T?> read, Func<T, TKey> keyOf)
    {
        var given = among.Select(line => (Line: line, Value: read(line))).Where(said => said.Value is not null).ToList();
        foreach (var (line, _) in given.Where(said => !Equals(keyOf(said.Value!), keyOf(given[0].Value!))))
        {
            table.Fault(
                line,
                field,
                $"Row {given[0].Line.Number} says \"{Table.Clip(given[0].Line.Text(field)!)}\" of the same dish.");
        }

        return given is [] ? default : given[0].Value;
    }
}
