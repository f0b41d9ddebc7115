namespace Foodi.Domain.Imports.Reading.Origins;

/// <summary>
/// Loyverse keeps dishes and stock in one list, which is imported once as each. A composite item has its parts on its
/// own row and those below; a variant has a row with no name. Nothing has a unit.
/// </summary>
internal sealed class Loyverse(ImportKind kind, List<Header> headers) : Origin
{
    /// <summary>As many as a recipe may have. It keeps nested items from expanding without end.</summary>
    private const int MaxParts = 100;

    private const int MaxDepth = 5;

    private static readonly Field Part = new("included_sku", "Included item", "sku of included item|ref del componente");
    private static readonly Field PartAmount = new(
        "included_quantity",
        "Amount included",
        "quantity of included item|cantidad del componente",
        true);
    private static readonly Field ByWeight = new("sold_by_weight", "Sold by weight", "sold by weight|vendido por peso");
    private static readonly Field Tracked = new("track_stock", "Track stock", "track stock|seguir el inventario");
    private static readonly Field Produced = new("use_production", "Use production", "use production|usar producción");
    private static readonly Field ForSale =
        new("for_sale", "For sale", "available for sale|disponible para la venta|disponibles para la venta");
    private static readonly Field[] Options =
        [.. Enumerable.Range(1, 3)
            .Select(n => new Field($"option_{n}", $"Option {n}", $"option {n} value|opción {n} valor"))];

    private static readonly Field[] OfTheWholeItem = [Fields.Category, ByWeight, Tracked];
    private static readonly Field[][] OfEachStore =
        [[ForSale], [Fields.Price], [Fields.Stock, Fields.Counted], [Fields.ReorderLevel]];

    public override string Name => "Loyverse";

    public override IReadOnlyList<Field> OwnFields => [Part, PartAmount, ByWeight, Tracked, Produced, ForSale, .. Options];

    /// <summary>"Handle", and a store's name in brackets, are the same in every language.</summary>
    public static bool Wrote(List<Header> headers) => headers.Exists(header => header.Is("handle"))
        && headers.Exists(header => header.Text.EndsWith(']') || Part.RankOf(header) is not null);


    public override int? RankOf(Field field, Header header)
    {
        if (field == Fields.IngredientSku
            || field == Fields.Portion
            || (field == Fields.Cost && Fields.Price.RankOf(header) is not null))
        {
            return null;
        }

        // The store's own price before the default one.
        var rank = field.RankOf(header) ?? PlaceOf(field, header);
        return field == Fields.Price && header.Text.EndsWith(']') ? rank - 100 : rank;
    }

    public override IEnumerable<Line> Reshape(List<Line> lines, Table table)
    {
        var items = Gather(lines, table);
        var parts = items.SelectMany(item => item.Parts).Select(part => part.Sku).ToHashSet();
        bool HoldsStock(Item item) => item.Parts.Count > 0
            ? table.Flag(item.Line, Produced) == true
            : table.Flag(item.Line, Tracked) != false || parts.Contains(item.Sku);

        if (kind != ImportKind.Menu)
        {
            foreach (var dish in items.Where(item => !HoldsStock(item)))
            {
                table.Notes.Add(
                    "These hold no stock in Loyverse, and are left for the menu",
                    dish.Line.Text(Fields.Name) ?? dish.Sku);
            }

            return items.Where(HoldsStock).Select(item => AsStock(item.Line, table));
        }

        var mixtures = items.Where(item => item.Parts.Count > 0 && !HoldsStock(item))
            .DistinctBy(item => item.Sku)
            .ToDictionary(item => item.Sku);
        return items.Where(item => IsSold(item, parts, table)).SelectMany(item =>
            HoldsStock(item) ? [AsRecipeLine(item, item.Line, item.Sku, 1) with { IsInferred = true }]
            : item.Parts.Count == 0 ? [item.Line]
            : Flatten(item, mixtures, table).Select(part => AsRecipeLine(item, part.Line, part.Sku, part.Amount)));
    }

    private static bool IsSold(Item item, HashSet<string> parts, Table table)
    {
        var leftOut = table.Flag(item.Line, ForSale) == false ? "These are not for sale in Loyverse, and are left out"
            : table.Money(item.Line, Fields.Price)?.Number > 0 || (item.Parts.Count > 0 && !parts.Contains(item.Sku))
                ? null
            : "These have no fixed price in Loyverse, and are left out. Give a price to any that you sell";
        if (leftOut is not null)
        {
            table.Notes.Add(leftOut, item.Line.Text(Fields.Product) ?? item.Sku);
        }

        return leftOut is null;
    }

    private static Line AsRecipeLine(Item dish, Line line, string part, decimal? amount) => line
        .With(Fields.ProductSku, dish.Line[Fields.ProductSku])
        .With(Fields.IngredientSku, part)
        .With(Fields.Portion, Cell.Of(amount))
        .With(Fields.Unit, UnitWords.Own);

    private static List<Included> Flatten(Item dish, Dictionary<string, Item> mixtures, Table table)
    {
        var parts = dish.Parts;
        for (var depth = 0; parts.Exists(part => mixtures.ContainsKey(part.Sku)); depth++)
        {
            if (depth == MaxDepth
                || parts.Count > MaxParts
                || parts.Exists(part => part.Amount > 1_000_000))
            {
                table.Fault(dish.Line, Part, "This item includes itself, or too much through other items.");
                return [];
            }

            parts =
            [
                .. parts
                    .SelectMany(part => mixtures.TryGetValue(part.Sku, out var mixture)
                        ? mixture.Parts.Select(inner => new Included(part.Line, inner.Sku, inner.Amount * part.Amount))
                        : [part])
                    .GroupBy(
                        part => part.Sku,
                        (_, alike) => alike.First() with { Amount = alike.Sum(part => part.Amount) }),
            ];
        }

        return parts;
    }

    private List<Item> Gather(List<Line> lines, Table table)
    {
        var (skuField, nameField) = kind == ImportKind.Menu
            ? (Fields.ProductSku, Fields.Product)
            : (Fields.Sku, Fields.Name);
        List<Item> items = [];
        Line? parent = null;
        foreach (var line in lines)
        {
            parent = line.Text(nameField) is null ? parent ?? line : line;
            if ((line.Text(skuField) ?? line.Text(nameField)) is { } sku)
            {
                var chosen = string.Join(", ", Options.Select(line.Text).OfType<string>());
                var variant = chosen != "" ? chosen : parent == line ? null : sku;
                var named = line.With(
                    nameField,
                    variant is null || parent.Text(nameField) is null
                        ? parent.Text(nameField)
                        : $"{parent.Text(nameField)} ({variant})");
                foreach (var shared in OfTheWholeItem.Where(field => line.Text(field) is null))
                {
                    named = named.With(shared, parent[shared]);
                }

                var isVariable = WrittenNumber.Read(line[Fields.Price]) is null
                    && line.Text(Fields.Price)?.All(char.IsLetter) == true;
                items.Add(
                    new Item(isVariable ? named.With(Fields.Price, default(Cell)) : named, Names.KeyOf(sku), []));
            }

            if (line.Text(Part) is { } part && items is [.., var whole])
            {
                var amount = table.Number(line, PartAmount) is { } given ? Math.Clamp(given, -1e9m, 1e9m) : (decimal?)null;
                whole.Parts.Add(
                    new Included(whole.Line.Number == line.Number ? whole.Line : line, Names.KeyOf(part), amount));
            }
        }

        return items;
    }

    private Line AsStock(Line line, Table table)
    {
        var field = kind == ImportKind.Count ? Fields.Counted : Fields.Stock;
        if (table.Number(line, field) < 0)
        {
            table.Notes.Add(
                "These are below zero in Loyverse, and are taken as zero. Count them",
                line.Text(Fields.Name) ?? "");
            line = line.With(field, Cell.Of(0));
        }

        return line.With(
            Fields.Unit,
            kind == ImportKind.Count
                ? UnitWords.Own
                : table.Flag(line, ByWeight) == false ? Unit.Piece.Symbol : line.Text(Fields.Unit));
    }

    // In a language whose words are unknown, a whole export still has its columns in the same order: four at the
    // start, then the three options, five more, and four for each store.
    private int? PlaceOf(Field field, Header header)
    {
        var store = headers.FindIndex(other => other.Text.EndsWith(']'));
        var stores = headers.Count(other => other.Text.EndsWith(']'));
        if (!headers[0].Is("handle") || store < 16 || !headers[store - 6].Text.Contains('3') || stores % 4 != 0)
        {
            return null;
        }

        Field[] held = (header.Index, header.Index - store) switch
        {
            (1, _) => [Fields.Sku, Fields.ProductSku],
            (2, _) => [Fields.Name, Fields.Product],
            (3, _) => [Fields.Category],
            (_, -12) => [ByWeight],
            (_, (-10 or -8 or -6) and var option) => [Options[(option + 10) / 2]],
            (_, -5) => [Fields.Cost],
            (_, -3) => [Part],
            (_, -2) => [PartAmount],
            (_, -1) => [Tracked],
            (_, >= 0 and var nth) when nth < stores => OfEachStore[nth % 4],
            _ => [],
        };
        return held.Contains(field) ? 1000 : null;
    }

    private sealed record Item(Line Line, string Sku, List<Included> Parts);

    private sealed record Included(Line Line, string Sku, decimal? Amount);
}
