using System.Globalization;
using Foodi.Domain.Menu;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Imports;

/// <summary>Records another till's sales. They have happened, so no shortage refuses them; each counts once.</summary>
internal sealed class SalesImport(IImportBook book, Tally tally, Stamp by)
{
    private readonly TimeZoneInfo zone = TimeZoneInfo.FindSystemTimeZoneById(book.Merchant.TimeZone);
    private readonly Dictionary<(string? Sku, string? Name), Product?> matched = [];
    private readonly Dictionary<string, UnmatchedDish> unmatched = [];

    public async Task<Refusal?> Run(List<IGrouping<string, SaleLine>> orders)
    {
        var (menu, ingredients) = (Catalogue.Of(await book.Products()), await book.Ingredients());
        var recorded = (await book.SalesUnder(orders.Select(order => order.Key))).ToLookup(sale => sale.Reference);
        var use = new ImportedUse(new Pantry(ingredients.ToDictionary(i => i.Id)), zone, await book.OpenCountTimes());
        List<ImportedOrder> fresh = [];
        foreach (var lines in tally.Through(orders, 0, 20))
        {
            if (Unrecorded(lines, recorded[lines.Key], menu, use) is { } order)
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
    private ImportedOrder? Unrecorded(
        IGrouping<string, SaleLine> lines,
        IEnumerable<RecordedSale> recorded,
        Catalogue<Product> menu,
        ImportedUse use)
    {
        var (reference, first, at) = (lines.Key, lines.First().Line, lines.Min(line => line.At));

        // An order of Foodi's own shares only a number with another till's, unless this file is Foodi's export.
        var known = recorded.Where(sale => sale.WasImported || (sale.PlacedAt - at).Duration() < TimeSpan.FromSeconds(1))
            .ToList();
        if (known.Exists(sale => (sale.PlacedAt - at).Duration() > SaleLine.Slack))
        {
            tally.Notes.Add(
                "These orders are left out, because their references were imported before with other dates",
                reference);
            tally.Add(first, reference, Outcome.Unchanged, () => "Already imported");
            return null;
        }

        var dishes = (
            from line in lines
            let product = Match(line, menu, isKnown: known.Exists(sale => !sale.WasImported))
            where product is not null && !known.Exists(sale => sale.ProductId == product.Id || !sale.WasImported)
            group line.Quantity by (Product: product, Price: line.UnitPrice ?? product.Price) into alike
            select new ImportedDish(
                alike.Key.Product,
                alike.Sum(),
                alike.Key.Price,
                use.CostOf(alike.Key.Product) * alike.Sum())).ToList();
        if (at > by.At + RecordCount.Leeway && dishes.Count > 0)
        {
            tally.Notes.Add("These orders are dated later than now, and are put at now. Check the time zone", reference);
        }

        tally.Add(
            first,
            reference,
            dishes.Count == 0 ? Outcome.Unchanged : known.Count == 0 ? Outcome.Created : Outcome.Updated,
            () => dishes.Count > 0 ? $"{Spell(at)}: {string.Join(", ", dishes.Take(8).Select(dish => $"{dish.Quantity} × {dish.Product.Name}"))}"
                : known.Count > 0 ? "Already recorded"
                : "None of its dishes is on the menu");
        return dishes.Count == 0 ? null : new ImportedOrder(reference, at < by.At ? at : by.At, dishes);
    }

    private Product? Match(SaleLine sale, Catalogue<Product> menu, bool isKnown)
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
        }

        if (product is null && !isKnown)
        {
            var label = Table.Clip(name ?? sku!);
            var before = unmatched.GetValueOrDefault(label) ?? new UnmatchedDish(label, sale.Line.Number, 0);
            unmatched[label] = before with { Portions = before.Portions + sale.Quantity };
        }

        return product;
    }

    private string Spell(DateTimeOffset at) =>
        TimeZoneInfo.ConvertTime(at, zone).ToString("d MMM yyyy, HH:mm", CultureInfo.InvariantCulture);
}
