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

        var products = await book.Products();
        var menu = Catalogue.Of(products);
        List<ImportedOrder> fresh = [];
        foreach (var lines in tally.Through(file.Orders, 0, 20))
        {
            var known = recorded[lines[0].Reference].Where(sale => file.IsOf(lines, sale)).ToList();
            var dishes = known.Exists(sale => !sale.WasImported) ? [] : Unrecorded(lines, known, menu);
            if (Score(lines, dishes, isKnown: known.Count > 0) is { } order)
            {
                fresh.Add(order);
            }
        }

        if (fresh.Count > 0 && await Record([.. fresh.OrderBy(order => order.PlacedAt)], products) is { } refusal)
        {
            return refusal;
        }

        tally.Unmatched.AddRange(unmatched.Values);
        return null;
    }

    private async Task<Refusal?> Record(List<ImportedOrder> orders, List<Product> menu)
    {
        tally.Notes.Add($"The new orders are from {Spell(orders[0].PlacedAt)} to {Spell(orders[^1].PlacedAt)}.");
        var pantry = new Pantry((await book.Ingredients()).ToDictionary(i => i.Id));
        var use = new ImportedUse(new Cookbook(menu.ToDictionary(dish => dish.Id), pantry), tally);
        orders.ForEach(use.Add);
        var costs = await LedgerWriter.Run(book.Stock, by, use.Take);
        if (!costs.IsRefused)
        {
            await book.Add(Costed(orders, costs.Value, book.Merchant.NumberImportedOrders(orders.Count)));
        }

        return costs.Refusal;
    }

    /// <param name="costs">Of each order's dishes in turn.</param>
    private IEnumerable<Order> Costed(List<ImportedOrder> orders, decimal[] costs, long firstNumber)
    {
        var firstDish = 0;
        foreach (var (i, order) in tally.Through(orders, 20, 90).Index())
        {
            var dishes = order.Dishes.Select((dish, n) => dish with { FoodCost = costs[firstDish + n] }).ToList();
            firstDish += dishes.Count;
            yield return Order.Imported(book.Merchant, firstNumber + i, order with { Dishes = dishes }, by);
        }
    }

    // By reference and dish, so that a dish which was not yet on the menu the first time is not lost for good.
    private List<ImportedDish> Unrecorded(SaleLine[] lines, List<RecordedDish> known, Catalogue<Product> menu)
    {
        List<ImportedDish> dishes = [];
        foreach (var sold in lines.GroupBy(line => Match(line, menu)))
        {
            var before = known.Where(sale => sale.ProductId == sold.Key?.Id).Sum(sale => sale.Quantity);
            if (sold.Key is { } dish && before == 0)
            {
                dishes.AddRange(sold
                    .AggregateBy(line => line.UnitPrice ?? dish.Price, 0, (sum, line) => sum + line.Quantity)
                    .Select(each => new ImportedDish(dish, each.Value, each.Key)));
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
        var (first, reference, at) = (lines[0].Row, lines[0].Reference, lines.Min(line => line.At));
        if (dishes.Count == 0)
        {
            tally.Add(
                first,
                reference,
                Outcome.Unchanged,
                () => isKnown ? "Already recorded" : "Nothing of it is on the menu");
            return null;
        }

        if (at > by.At + TimeFieldReaders.Leeway)
        {
            tally.Notes.Add("These orders are dated later than now, and are put at now. Check the time zone", reference);
        }

        var listed = dishes.Take(8).Select(dish => $"{dish.Quantity} × {dish.Product.Name}");
        tally.Add(
            first,
            reference,
            isKnown ? Outcome.Updated : Outcome.Created,
            () => $"{Spell(at)}: {string.Join(", ", listed)}");
        return new ImportedOrder(reference, at < by.At ? at : by.At, file.Calendar.ClockAt(at), dishes.ToArray());
    }

    private Product? Match(SaleLine sale, Catalogue<Product> menu)
    {
        var (sku, name) = (sale.Sku, sale.Name);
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
            var before = unmatched.GetValueOrDefault(label) ?? new UnmatchedDish(label, sale.Row, 0);
            unmatched[label] = before with { Portions = before.Portions + sale.Quantity };
        }

        return product;
    }

    private string Spell(DateTimeOffset at) =>
        file.Calendar.ClockAt(at).ToString("d MMM yyyy, HH:mm", CultureInfo.InvariantCulture);
}
