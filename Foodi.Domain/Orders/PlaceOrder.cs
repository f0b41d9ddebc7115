using Foodi.Domain.Menu;

namespace Foodi.Domain.Orders;

internal sealed record OrderedProduct(int? ProductId, int? Quantity, IReadOnlyList<int>? ModifierIds = null);

/// <param name="MerchantId">Optional. A client that names a merchant must name its own.</param>
internal sealed record OrderRequest(IReadOnlyList<OrderedProduct?>? Products, int? MerchantId = null);

internal sealed class PlaceOrder(IDoor<IOrderBook> door) : IUseCase
{
    public async Task<Result<OrderSummary>> Run(Caller caller, OrderRequest request, string? key = null)
    {
        if (!caller.May(Permissions.OrdersWrite))
        {
            return new Forbidden();
        }

        if (request.MerchantId is { } named && named != caller.MerchantId)
        {
            return new Invalid("merchantId", "This is not your merchant.");
        }

        if (request.Products is not { Count: > 0 and <= Order.MaxLines } lines)
        {
            return new Invalid("products", $"An order has between 1 and {Order.MaxLines} lines.");
        }

        return await door.WriteTogether(
            new Errand(caller, request, key),
            (book, by) => Decide(book, lines, by),
            OrderSummary.Of);
    }

    private static async Task<Result<Order>> Decide(IOrderBook book, IReadOnlyList<OrderedProduct?> lines, Stamp by)
    {
        var faults = new Faults();
        var menu = await book.Menu.Find(lines.Select(line => line?.ProductId).OfType<int>());
        var wanted = lines.Select((line, i) => Read(faults, i, line, menu)).OfType<Wanted>().ToList();
        if (faults.Any)
        {
            return faults.Refuse();
        }

        var stock = await book.Menu.Stock.Find(
            wanted.SelectMany(dish => dish.Product.Recipe).Select(line => line.IngredientId));
        var placed = Order.Place(book.Merchant, wanted, stock, by);
        if (!placed.IsRefused)
        {
            book.Add(placed.Value);
        }

        return placed;
    }

    private static Wanted? Read(Faults faults, int i, OrderedProduct? line, IReadOnlyDictionary<int, Product> menu)
    {
        if (line?.Quantity is not (>= 1 and <= Order.MaxQuantity))
        {
            faults.Add($"products[{i}].quantity", $"Use a whole number from 1 to {Order.MaxQuantity:N0}.");
        }

        if (line?.ProductId is not { } id || !menu.TryGetValue(id, out var product))
        {
            faults.Add($"products[{i}].product_id", "There is no such product on this restaurant's menu.");
            return null;
        }

        if (product.Status == ProductStatus.Retired)
        {
            faults.Add($"products[{i}].product_id", $"{product.Name} is no longer on the menu.");
        }

        if (line.ModifierIds is [var modifier, ..])
        {
            faults.Add($"products[{i}].modifier_ids", $"{product.Name} has no modifier {modifier}.");
        }

        return new Wanted(product, line.Quantity ?? 0);
    }
}
