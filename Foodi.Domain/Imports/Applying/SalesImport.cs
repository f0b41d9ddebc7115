using System.Globalization;
using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Menu;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Imports.Applying;

/// <summary>Records another till's sales. They have happened, so no shortage refuses them; each counts once.</summary>
internal sealed class SalesImport(IImportBook book, SalesFile file, Tally tally, Stamp by)
{
    private readonly Dictionary<(string? Sku, string? Name), Product?> matched = [];
    private readonly Dictionary<string, UnmatchedDish> unmatched = [];

    public async Task<Refusal?> Run()
    {
        var references = file.Orders.Select(order => order[0].Reference).Distinct();
        var recorded = (await book.SalesUnder(references)).ToLookup(sale => sale.Reference);
        if (file.ObjectionTo(recorded) is { } reused)
        {
            return reused;
        }

        var (menu, ingredients) = (Catalogue.Of(await book.Products()), await book.Ingredients());
        var pantry = new Pantry(ingredients.ToDictionary(ingredient => ingredient.Id));
        var use = new ImportedUse(pantry, file.Zone, await book.OpenCountTimes());
        List<ImportedOrder> fresh = [];
        foreach (var lines in tally.Through(file.Orders, 0, 20))
        {
            var known = recorded[lines[0].Reference].Where(sale => file.IsOf(lines, sale)).ToList();
            var dishes = known.Exists(sale => !sale.WasImported) ? [] : Unrecorded(lines, known, menu, use);
            if (Score(lines, dishes, isKnown: known.Count > 0) is { } order)
            {
                fresh.Add(order);
                use.Add(order);
            }
        }

        if (use.Objection is { } objection)
        {
            return objection;
        }

        if (fresh.Count > 0)
        {
            fresh = [.. fresh.OrderBy(order => order.PlacedAt)];
            tally.Notes.Add($"The new orders are from {Spell(fresh[0].PlacedAt)} to {Spell(fresh[^1].PlacedAt)}.");
            tally.Shortages.AddRange(use.Take(tally.Notes, by));
            var first = book.Merchant.NumberImportedOrders(fresh.Count);
            await book.Add(
                tally.Through(fresh, 20, 90).Select((order, i) => Order.Imported(book.Merchant, first + i, order, by)));
        }

        tally.Unmatched.AddRange(unmatched.Values);
        return null;
    }

    // By reference and dish, so that a dish which was not yet on the menu the first time is not lost for good.
    private List<ImportedDish> Unrecorded(
        SaleLine[] lines,
        List<RecordedSale> known,
        Catalogue<Product> menu,
        ImportedUse use)
    {
        List<ImportedDish> dishes = [];
        foreach (var sold in lines.GroupBy(line => Match(line, menu)))
        {
            var before = known.Where(sale => sale.ProductId == sold.Key?.Id).Sum(sale => sale.Quantity);
            if (sold.Key is { } dish && before == 0)
            {
                dishes.AddRange(sold
                    .AggregateBy(line => line.UnitPrice ?? dish.Price, 0, (sum, line) => sum + line.Quantity)
                    .Select(each => new ImportedDish(dish, each.Value, each.Key, use.CostOf(dish) * each.Value)));
            }
            else if (before > 0 && before != sold.Sum(line => line.Quantity))
            {
                tally.Notes.Add(
                    "These orders were imported with other quantities, and stay as they were",
                    lines[0].Reference);
            }
        }

        return dishes;
    }

    /// <returns>Null if nothing of it is new.</returns>
    private ImportedOrder? Score(SaleLine[] lines, List<ImportedDish> dishes, bool isKnown)
    {
        var (first, reference, at) = (lines[0].Line, lines[0].Reference, lines.Min(line => line.At));
        if (dishes.Count == 0)
        {
            tally.Add(
                first,
                reference,
                Outcome.Unchanged,
                () => isKnown ? "Already recorded" : "Nothing of it is on the menu");
            return null;
        }

        if (at > by.At + RecordCount.Leeway)
        {
            tally.Notes.Add("These orders are dated later than now, and are put at now. Check the time zone", reference);
        }

        var listed = dishes.Take(8).Select(dish => $"{dish.Quantity} × {dish.Product.Name}");
        tally.Add(
            first,
            reference,
            isKnown ? Outcome.Updated : Outcome.Created,
            () => $"{Spell(at)}: {string.Join(", ", listed)}");
        return new ImportedOrder(reference, at < by.At ? at : by.At, dishes);
    }

    private Product? Match(SaleLine sale, Catalogue<Product> menu)
    {
        var (sku, name) = (sale.Line.Text(Fields.ProductSku), sale.Line.Text(Fields.Product));
        if (!matched.TryGetValue((sku, name), out var product))
        {
            var found = menu.Find(sku, name);
            found = found.Count > 1 ? found.FindAll(dish => dish.Status == ProductStatus.Active) : found;
            matched[(sku, name)] = product = found is [var one] ? one : null;
            if (found.Count > 1)
            {
                tally.Notes.Add("Several dishes have this name, so only a SKU can match it", found[0].Name);
            }
            else if (menu.Disagree(sku, name))
            {
                tally.Notes.Add("These go by their SKU, which belongs to another dish than their name does", name!);
            }
        }

        if (product is null)
        {
            var label = Table.Clip(name ?? sku!);
            var before = unmatched.GetValueOrDefault(label) ?? new UnmatchedDish(label, sale.Line.Number, 0);
            unmatched[label] = before with { Portions = before.Portions + sale.Quantity };
        }

        return product;
    }

    private string Spell(DateTimeOffset at) =>
        TimeZoneInfo.ConvertTime(at, file.Zone).ToString("d MMM yyyy, HH:mm", CultureInfo.InvariantCulture);
}
