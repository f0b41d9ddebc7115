using Foodi.Domain.Buying;
using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Imports.Applying;

/// <summary>Adds the ingredients that are new and updates the others, but never the stock of those.</summary>
internal sealed class IngredientsImport(IImportBook book, Table table, Tally tally, Stamp by)
{
    private readonly Dictionary<object, int> firstRows = [];
    private SupplierNames suppliers = null!;
    private Dictionary<int, OfferList> offers = [];

    public async Task<Refusal?> Run()
    {
        var ingredients = await book.Ingredients();
        var stock = Catalogue.Of(ingredients);
        stock.Reserve(table.Lines.Select(line => line.Text(Fields.Sku)));
        suppliers = await SupplierNames.FindOrAdd(book, table, tally, line => line.Text(Fields.Supplier));
        offers = await OfferList.Open(book.Buying, ingredients);

        var prices = new PackPrices(table, book.Merchant.Currency);
        var lines = table.Has(Fields.Name)
            ? table.Lines
            : [.. table.Lines.Select(line => NamedByDescription(line, stock))];
        var namesakes = lines.ToLookup(line => Names.KeyOf(line.Text(Fields.Name) ?? ""));
        foreach (var line in tally.Through(lines, 0, 60))
        {
            var (sku, name) = (line.Text(Fields.Sku), line.Text(Fields.Name));
            var found = stock.Claim(sku, name);
            if (found.Count == 0 && line.IsLoneName(Fields.Name))
            {
                tally.Notes.Add("These rows hold only a name, and are left out as headings", name!);
                continue;
            }

            if (found.Count > 1)
            {
                table.Fault(
                    line,
                    Fields.Name,
                    $"Several ingredients are named {found[0].Name}. Give this row the SKU of one.");
            }
            else if (EarlierRow(line, found.FirstOrDefault(), namesakes) is { } other)
            {
                table.Fault(line, sku is null ? Fields.Name : Fields.Sku, $"Row {other} is the same ingredient.");
            }

            Take(prices.InUnits(line, found.FirstOrDefault()?.Unit), found.FirstOrDefault(), stock);
        }

        return table.Refusal;
    }

    // Beside the SKU of an ingredient that has another name, it is a description after all.
    private Line NamedByDescription(Line line, Catalogue<Ingredient> stock)
    {
        var (sku, text) = (line.Text(Fields.Sku), line.Text(Fields.Description));
        if (text is null
            || (sku is not null
                && stock.HasSku(sku)
                && Names.KeyOf(stock.Find(sku, null)[0].Name) != Names.KeyOf(text)))
        {
            return line;
        }

        tally.Notes.Add("No column has the names, so the descriptions are taken for them.");
        return line.With(Fields.Name, text).With(Fields.Description, default(Cell));
    }

    private int? EarlierRow(Line line, Ingredient? known, ILookup<string, Line> namesakes)
    {
        var (sku, name) = (line.Text(Fields.Sku), line.Text(Fields.Name));
        if (sku is null && name is not null && known is null)
        {
            // With no SKU to tell them apart, the next import could not say which of two namesakes is meant.
            var alike = namesakes[Names.KeyOf(name)];
            var other = alike.First() == line
                ? alike.FirstOrDefault(twin => twin.Text(Fields.Sku) is not null)
                : alike.First();
            return other?.Number;
        }

        var same = known ?? (object?)(sku is null ? null : Names.KeyOf(sku));
        return same is null || firstRows.TryAdd(same, line.Number) ? null : firstRows[same];
    }

    private void Take(Line line, Ingredient? known, Catalogue<Ingredient> stock)
    {
        var (errors, cells) = (new FieldErrors(), new IngredientLine(table, line));
        var name = errors.Text("name", line.Text(Fields.Name) ?? known?.Name);
        var fields = cells.Read(known, name == "" ? "This row" : name);
        var ingredient = fields is null ? null
            : known is null ? Create(line, fields with { Sku = fields.Sku ?? stock.MakeUpSku(name) }, errors)
            : known;
        var details = known is null ? null : fields?.ApplyTo(known.Details, book.Merchant.Currency, errors);
        if (details is not null)
        {
            errors.CheckRoomFor(known!.OnHand, known.OnHand.In(details.Unit) * details.UnitCost, "price");
        }

        table.Fault(errors, cells.CellOf);
        if (ingredient is null || errors.Any)
        {
            return;
        }

        var supplier = suppliers.Find(line.Text(Fields.Supplier));
        var pack = PackOf(cells, ingredient);
        if (details is not null)
        {
            Update(line, ingredient, details, fields!, supplier, pack);
        }

        var supplierId = supplier?.Id ?? ingredient.SupplierId;
        if (pack is not null && (supplierId, pack) != (ingredient.SupplierId, ingredient.Pack))
        {
            (known is null ? new OfferList(ingredient, [], book.Buying) : offers[known.Id])
                .SetPreferred(supplierId, pack);
        }
        else if (supplierId != ingredient.SupplierId)
        {
            ingredient.BuyFrom(supplierId, pack: null);
        }
    }

    private Ingredient? Create(Line line, IngredientFields fields, FieldErrors errors)
    {
        // Only Foodi's own books can be trusted to be below zero; elsewhere a minus is a slip.
        var owed = fields.Quantity < 0 && (table.IsOwnExport || fields.NeverBlocks == true);
        var unit = Unit.Of(fields.Unit!);
        var level = errors.Level("quantity", (owed ? -fields.Quantity : fields.Quantity) ?? 0, unit);
        var opening = owed ? -level : level;
        var details =
            fields.ApplyTo(IngredientDetails.Of("", "", unit, opening.AtLeastZero()), book.Merchant.Currency, errors);
        if (fields.FullLevel is null
            && details.Threshold > Quantity.Zero
            && details.ThresholdPercent is null
            && details.Threshold >= details.FullLevel)
        {
            details = details.WithFullLevel(details.Threshold * 2);
        }

        var retired = Retirement.SaidBy(line.Text(Fields.Status)) == true;
        if (retired && opening != Quantity.Zero)
        {
            errors.Add("quantity", "A discontinued item holds no stock.");
        }

        errors.CheckRoomFor(opening, opening.In(unit) * details.UnitCost, "price");
        if (errors.Any)
        {
            return null;
        }

        var ingredient = new Ingredient(book.Merchant.Id, details, opening, by);
        if (retired)
        {
            ingredient.Retire(by);
        }

        if (fields.Quantity is null)
        {
            tally.Notes.Add("These have no quantity, and start with nothing in stock", details.Name);
        }

        book.Stock.Add(ingredient);
        tally.Add(line, details.Name, Outcome.Created, () =>
            $"{details.Sku}: {opening.Describe(unit)} in stock, alert at {details.Threshold.Describe(unit)}"
            + (details.UnitCost > 0 ? $", costs {details.UnitCost.Trimmed()} per {unit}" : ""));
        return ingredient;
    }

    private void Update(
        Line line,
        Ingredient known,
        IngredientDetails after,
        IngredientFields fields,
        Supplier? supplier,
        Pack? pack)
    {
        if (fields.Quantity is { } quantity && quantity != known.OnHand.In(after.Unit))
        {
            tally.Notes.Add("These keep their stock, whatever the file's quantity; a count would change it", known.Name);
        }

        tally.Add(line, after.Name, Changes(known, after, supplier, pack));
        if (after != known.Details)
        {
            known.Edit(after, by);
        }
    }

    private static Changes Changes(Ingredient known, IngredientDetails after, Supplier? supplier, Pack? pack)
    {
        var (before, unit) = (known.Details.WithUnit(after.Unit), after.Unit);
        return new Changes()
            .If(after.Name != before.Name, $"was named {before.Name}")
            .Of("SKU", before.Sku, after.Sku)
            .Of("unit", known.Unit, unit)
            .Of("full level", before.FullLevel, after.FullLevel, level => level.Describe(unit))
            .Of(
                "alert at",
                (before.Threshold, before.ThresholdPercent),
                (after.Threshold, after.ThresholdPercent),
                at => at.Threshold.Describe(unit))
            .Of($"cost per {unit}", before.UnitCost.Trimmed(), after.UnitCost.Trimmed())
            .If(after.NeverBlocks != before.NeverBlocks, after.NeverBlocks ? "never blocks a sale" : "can block a sale")
            .Of(
                "grams a piece",
                before.Conversions.GramsPerPiece?.Trimmed(),
                after.Conversions.GramsPerPiece?.Trimmed())
            .Of("grams a ml", before.Conversions.GramsPerMl?.Trimmed(), after.Conversions.GramsPerMl?.Trimmed())
            .If(after.Description != before.Description, "description")
            .If(supplier is not null && supplier.Id != known.SupplierId, $"bought from {supplier?.Name}")
            .If(pack != known.Pack, $"in a {pack?.Describe()}");
    }

    private Pack? PackOf(IngredientLine cells, Ingredient ingredient)
    {
        var errors = new FieldErrors();
        var pack = cells.ReadPack(ingredient.Unit)?.Read(errors, ingredient, book.Merchant.Currency);
        table.Fault(errors, cells.PackCellOf);
        return pack is null || errors.Any ? ingredient.Pack : pack;
    }
}
