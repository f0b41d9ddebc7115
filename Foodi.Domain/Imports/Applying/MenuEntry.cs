using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Menu;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Imports.Applying;

/// <summary>The lines of a menu file that are about one dish or sub-recipe, wherever in the file they stand.</summary>
internal sealed class MenuEntry(Table table, Line first)
{
    private static readonly Field[] RecipeCells =
        [Fields.IngredientSku, Fields.Ingredient, Fields.Portion, Fields.Part];

    private List<Line> lines = [first];

    /// <summary>The line behind each part of a request, such as "recipe[2]".</summary>
    private readonly Dictionary<string, Line> sources = [];

    public Line First => first;

    public string? Sku => lines.Select(line => line.Text(Fields.ProductSku)).FirstOrDefault(sku => sku is not null);

    public bool IsSubRecipe => first.Text(Fields.SubRecipe) is not null;

    public bool IsLoneName => lines is [var only] && only.IsLoneName(Fields.Product);

    public bool HasParts => lines.Exists(line => line.Text(Fields.Part) is not null);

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

    /// <summary>For a file whose column of dishes holds their SKUs.</summary>
    /// <returns>Whether its name is no dish's, and is exactly the SKU of one.</returns>
    public bool TakeNameForSku(Catalogue<Product> menu)
    {
        var name = first.Text(Fields.Product);
        if (Sku is not null
            || menu.Find(sku: null, name) is not [var dish]
            || dish.Sku != name
            || Names.KeyOf(dish.Name) == Names.KeyOf(name!))
        {
            return false;
        }

        lines = lines.ConvertAll(line => line.With(Fields.ProductSku, name).With(Fields.Product, default(Cell)));
        return true;
    }

    public string? Text(Field field) => Agreed(lines, field, line => line.Text(field), Names.KeyOf);

    public decimal? Price() =>
        Agreed(lines, Fields.Price, line => table.Money(line, Fields.Price)?.Number, price => price);

    public decimal? TaxPercent() =>
        Agreed(
            lines,
            Fields.TaxPercent,
            line => table.Number(line, Fields.TaxPercent, mayEndIn: "%"),
            percent => percent);

    /// <returns>Null if no line names an ingredient.</returns>
    public List<RecipeLineFields?>? Recipe(Catalogue<Ingredient> stock, MenuDishes dishes) =>
        RecipeOf("recipe", lines.Where(line => line.Text(Fields.Modifier) is null), stock, dishes) is [_, ..] recipe
            ? recipe
            : null;

    /// <returns>Null if no line names one.</returns>
    public List<ModifierFields?>? Modifiers(Catalogue<Ingredient> stock, MenuDishes dishes)
    {
        List<ModifierFields?> modifiers = [];
        foreach (var alike in lines.Where(line => line.Text(Fields.Modifier) is not null)
            .GroupBy(line => Names.KeyOf(line.Text(Fields.Modifier)!)))
        {
            var path = $"modifiers[{modifiers.Count}]";
            sources[path] = alike.First();
            var removed = alike.Where(line => table.Flag(line, Fields.ModifierRemoves) == true).ToList();
            var removedIds =
                removed.ConvertAll(line => stock.Require(table, line, Fields.IngredientSku, Fields.Ingredient)?.Id);
            modifiers.Add(new ModifierFields(
                alike.First().Text(Fields.Modifier),
                Agreed(
                    alike,
                    Fields.ModifierPrice,
                    line => table.Money(line, Fields.ModifierPrice)?.Number,
                    price => price),
                RecipeOf($"{path}.recipe", alike.Except(removed), stock, dishes),
                Agreed(alike, Fields.ModifierGroup, line => line.Text(Fields.ModifierGroup), Names.KeyOf),
                Scale: Agreed(
                    alike,
                    Fields.ModifierScale,
                    line => table.Number(line, Fields.ModifierScale, "x"),
                    scale => scale),
                Removes: [.. removedIds.OfType<int>()]));
        }

        return modifiers is [] ? null : modifiers;
    }

    /// <returns>Null if the file has no column for it.</returns>
    public List<string?>? RequiredGroups() => table.Has(Fields.GroupRequired)
        ?
        [
            .. lines.Where(line => table.Flag(line, Fields.GroupRequired) == true)
            .Select(line => line.Text(Fields.ModifierGroup))
            .Distinct(),
        ]
        : null;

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
            (_, "yield_percent") => Fields.YieldPercent,
            (_, "product_id") => Fields.Part,
            (_, "scale") => Fields.ModifierScale,
            (_, "removes") => Fields.ModifierRemoves,
            (_, "required_groups") => Fields.GroupRequired,
            ("", "name") => Fields.Product,
            ("", "sku") => Fields.ProductSku,
            ("", "price") => Fields.Price,
            ("", "tax_percent") => Fields.TaxPercent,
            ("", "category") => Fields.Category,
            ("", "source") => Fields.SubRecipe,
            ("", "yield") => Fields.Yield,
            (_, "price") => Fields.ModifierPrice,
            (_, "group") => Fields.ModifierGroup,
            _ => Fields.Modifier,
        };
        return (sources.GetValueOrDefault(path) ?? lines.Find(line => line.Text(field) is not null) ?? first, field);
    }

    private List<RecipeLineFields?> RecipeOf(
        string path,
        IEnumerable<Line> from,
        Catalogue<Ingredient> stock,
        MenuDishes dishes)
    {
        List<RecipeLineFields?> recipe = [];
        var servings = Servings();
        foreach (var line in from.Where(line => RecipeCells.Any(field => line.Text(field) is not null)))
        {
            if ((line.Text(Fields.Part) is null ? IngredientOn(line, stock) : PartOn(line, dishes)) is { } read)
            {
                sources[$"{path}[{recipe.Count}]"] = line;
                recipe.Add(read with { Quantity = read.Quantity / servings });
            }
        }

        return recipe;
    }

    private RecipeLineFields? IngredientOn(Line line, Catalogue<Ingredient> stock)
    {
        var (amount, yield) =
            (table.Amount(line, Fields.Portion), table.Number(line, Fields.YieldPercent, mayEndIn: "%"));
        if (stock.Require(table, line, Fields.IngredientSku, Fields.Ingredient) is not { } ingredient)
        {
            return null;
        }

        var unit = amount?.Unit ?? table.UnitIn(line, Fields.Unit, ingredient.Unit)
            ?? (amount is null ? null : table.MissingUnit(line, ingredient.Name, ingredient.Unit));
        return new RecipeLineFields(ingredient.Id, amount?.Number, unit?.Symbol, yield);
    }

    private RecipeLineFields? PartOn(Line line, MenuDishes dishes)
    {
        if ((line.Text(Fields.IngredientSku) ?? line.Text(Fields.Ingredient)) is not null)
        {
            table.Fault(line, Fields.Part, "A row names either an ingredient or a dish, not both.");
        }

        return dishes.Require(table, line, Fields.Part) is { } id
            ? new RecipeLineFields(Quantity: table.Number(line, Fields.Portion, mayEndIn: "x") ?? 1, ProductId: id)
            : null;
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
