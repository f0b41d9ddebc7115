using Foodi.Domain.Counts;
using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Imports.Applying;

/// <summary>Gives each area in the file the ingredients of its rows, in the order of those rows.</summary>
internal sealed class AreasImport(IImportBook book, Table table, Tally tally)
{
    public async Task<Refusal?> Run()
    {
        var (stock, areas) = (Catalogue.Of(await book.Ingredients()), await book.Counts.Areas());
        foreach (var lines in tally.Through(ByArea(), 0, 60))
        {
            var errors = new FieldErrors();
            var name = errors.Text("area", lines[0].Text(Fields.Area));
            var (known, ids) =
                (areas.Find(area => Names.KeyOf(area.Name) == Names.KeyOf(name)), IngredientsOf(lines, stock));
            if (ids.Count > Area.MaxIngredients || (known is null && areas.Count >= Area.MaxPerMerchant))
            {
                errors.Add(
                    "area",
                    $"There can be {Area.MaxPerMerchant} areas, with {Area.MaxIngredients:N0} ingredients in each.");
            }

            table.Fault(errors, _ => (lines[0], Fields.Area));
            if (ids is [])
            {
                tally.Notes.Add("No row names an ingredient for these areas, so they are empty", name);
            }

            var listed = $"{ids.Count} ingredient{(ids.Count == 1 ? "" : "s")}";
            if (known is null && !errors.Any)
            {
                areas.Add(new Area(book.Merchant.Id, name, ids));
                book.Counts.Add(areas[^1]);
                tally.Add(lines[0], name, Outcome.Created, () => listed);
            }
            else if (known is not null
                && tally.Add(
                    lines[0],
                    known.Name,
                    new Changes().If(!known.IngredientIds.SequenceEqual(ids), $"now {listed}")))
            {
                known.Edit(known.Name, ids);
            }
        }

        return table.Refusal;
    }

    // People write an area once, and its ingredients in the rows below.
    private List<List<Line>> ByArea()
    {
        var (areas, key) = (new OrderedDictionary<string, List<Line>>(), "");
        foreach (var line in table.Lines)
        {
            key = line.Text(Fields.Area) is { } name ? Names.KeyOf(name) : key;
            areas.TryAdd(key, []);
            areas[key].Add(line);
        }

        return [.. areas.Values];
    }

    private List<int> IngredientsOf(List<Line> lines, Catalogue<Ingredient> stock)
    {
        OrderedDictionary<int, int> rows = [];
        foreach (var line in lines.Where(line => (line.Text(Fields.Sku) ?? line.Text(Fields.Name)) is not null))
        {
            if (stock.Require(table, line, Fields.Sku, Fields.Name) is { } ingredient
                && !rows.TryAdd(ingredient.Id, line.Number))
            {
                var column = table.Has(Fields.Sku) ? Fields.Sku : Fields.Name;
                table.Fault(line, column, $"Row {rows[ingredient.Id]} has {ingredient.Name} in this area too.");
            }
        }

        return [.. rows.Keys];
    }
}
