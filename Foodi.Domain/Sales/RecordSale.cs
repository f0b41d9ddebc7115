using Foodi.Domain.Menu;
using Foodi.Domain.Orders;

namespace Foodi.Domain.Sales;

/// <summary>It names its dish by Foodi's id, or else by a SKU, a name or both.</summary>
/// <param name="Quantity">Portions. A fraction, as of something weighed, takes that share of the recipe.</param>
/// <param name="Total">After discounts and without tax. By the menu, if left out.</param>
/// <param name="Modifiers">By their names, for a till that does not know Foodi's ids.</param>
internal sealed record SaleLineFields(
    decimal? Quantity,
    int? ProductId = null,
    string? Sku = null,
    string? Name = null,
    IReadOnlyList<int>? ModifierIds = null,
    IReadOnlyList<string?>? Modifiers = null,
    decimal? Total = null);

/// <param name="SoldAt">ISO 8601.</param>
/// <param name="Lines">All of the sale. A cancelled one may leave them out.</param>
/// <param name="Status">"sold", the default, or "cancelled".</param>
internal sealed record SaleFields(string? SoldAt, IReadOnlyList<SaleLineFields?>? Lines = null, string? Status = null);

internal enum SaleStatus
{
    Sold,
    Cancelled,
}

internal sealed record SavedSale(OrderSummary Order, bool IsNew);

/// <summary>Records what a program says that another till has sold.</summary>
internal sealed class RecordSale(IDoor<ISalesBook> door) : IUseCase
{
    /// <summary>Sales that no shortage can refuse are more than a till may enter.</summary>
    public const Permissions Needs = Permissions.InventoryWrite | Permissions.OrdersWrite;

    public async Task<Result<SavedSale>> Run(Caller caller, string source, string reference, SaleFields fields) =>
        caller.May(Needs)
            ? await door.Write(
                new WriteRequest(caller, fields),
                (book, by) => Decide(book, source, reference, fields, by),
                recorded => new SavedSale(OrderSummary.Of(recorded.Order), recorded.Outcome == SaleOutcome.Created))
            : new Forbidden();

    private static async Task<Result<(Order Order, SaleOutcome Outcome)>> Decide(
        ISalesBook book,
        string source,
        string reference,
        SaleFields fields,
        Stamp by)
    {
        var errors = new FieldErrors();
        source = errors.Text("source", source, SaleKey.SourceLength).ToLowerInvariant();
        var isCancelled = errors.Choice("status", fields.Status, SaleStatus.Sold) == SaleStatus.Cancelled;
        var given = fields.Lines ?? [];
        if (given.Count > Order.MaxLines || (given.Count == 0 && !isCancelled))
        {
            errors.Add("lines", $"A sale has between 1 and {Order.MaxLines} lines.");
            given = [];
        }

        var menu = await Cookbook.WithParts(given.Select(line => line?.ProductId).OfType<int>(), book.Dishes);
        var sale = new StatedSale(
            errors.Text("reference", reference),
            errors.PastTime("sold_at", fields.SoldAt ?? "", by.At)!.Value,
            [
                .. given.Select(
                    (line, i) =>
                        Read(errors, $"lines[{i}]", line ?? new(Quantity: null), menu, book.Merchant.Currency)),
            ])
        {
            IsCancelled = isCancelled,
            LeavesOutRefunds = true,
        };
        if (errors.Any)
        {
            return errors.Refuse();
        }

        var recorded = await TillSales.Record(book, source, [sale], isKept: _ => true, by);
        return recorded.Refusal ?? new Result<(Order, SaleOutcome)>(recorded.Value[0]);
    }

    private static StatedLine Read(
        FieldErrors errors,
        string field,
        SaleLineFields line,
        IReadOnlyDictionary<int, Product> menu,
        Currency currency)
    {
        var dish = menu.GetValueOrDefault(line.ProductId ?? 0);
        var (sku, name) =
            (errors.OptionalText($"{field}.sku", line.Sku), errors.OptionalText($"{field}.name", line.Name));
        if (line.ProductId is null ? (sku ?? name) is null : dish is null)
        {
            errors.Add(
                $"{field}.product_id",
                "Give the id of one of this restaurant's products, or else a sku or a name.");
        }

        return new StatedLine(
            dish is null ? new SoldItem(name, sku) : new SoldItem(dish.Name, Id: dish.Id),
            errors.Between(
                $"{field}.quantity",
                line.Quantity,
                0.00001m,
                Order.MaxQuantity,
                StatedLine.QuantityDecimals),
            line.Total is null ? null : errors.Price($"{field}.total", line.Total, currency),
            ReadModifiers(errors, field, line, dish, dish is null ? [] : new DishOptions(dish, menu).All));
    }

    private static List<SoldItem> ReadModifiers(
        FieldErrors errors,
        string field,
        SaleLineFields line,
        Product? dish,
        IReadOnlyList<Modifier> offered)
    {
        var (ids, names) = (line.ModifierIds ?? [], line.Modifiers ?? []);
        if (ids.Count + names.Count > Product.MaxModifiers)
        {
            errors.Add($"{field}.modifier_ids", $"A line has at most {Product.MaxModifiers} modifiers.");
            return [];
        }

        var byId =
            ids.Select(id => new SoldItem(offered.FirstOrDefault(own => own.Id == id)?.Name, Id: id)).ToList();
        if (dish is not null && byId.Exists(modifier => modifier.Name is null))
        {
            errors.Add($"{field}.modifier_ids", $"Name only modifiers that {dish.Name} has.");
        }

        return [.. byId, .. names.Select(name => new SoldItem(errors.Text($"{field}.modifiers", name)))];
    }
}
