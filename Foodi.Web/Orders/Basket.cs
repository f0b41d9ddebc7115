using System.Collections.Immutable;
using Foodi.Domain.Menu;
using Foodi.Domain.Orders;

namespace Foodi.Web.Orders;

/// <param name="Name">Kept so that the line can still be read if its dish leaves the menu.</param>
public sealed record BasketLine(int ProductId, string Name, int Quantity);

/// <summary>What is being rung up, and the key under which it will be placed, however often it is sent.</summary>
public sealed record Basket(string Key, ImmutableList<BasketLine> Lines)
{
    internal bool IsEmpty => Lines.IsEmpty;

    internal static Basket New() => new(Guid.CreateVersion7().ToString("N"), []);

    internal int Count(int productId) => Lines.Where(line => line.ProductId == productId).Sum(line => line.Quantity);

    internal Basket Add(ProductSummary dish) => Lines.Find(line => line.ProductId == dish.Id) is { } line
        ? With(line, line.Quantity + 1)
        : this with { Lines = Lines.Add(new BasketLine(dish.Id, dish.Name, 1)) };

    internal Basket With(BasketLine line, int quantity) =>
        Lines.FindIndex(other => other.ProductId == line.ProductId) switch
        {
            < 0 => this,
            var i when quantity < 1 => this with { Lines = Lines.RemoveAt(i) },
            var i =>
                this with { Lines = Lines.SetItem(i, line with { Quantity = Math.Min(quantity, Order.MaxQuantity) }) },
        };

    internal Basket WithNewKey() => New() with { Lines = Lines };

    internal bool IsSameAs(OrderSummary order) =>
        Lines.Select(line => (line.ProductId, line.Quantity))
            .SequenceEqual(order.Lines.Select(line => (line.ProductId, line.Quantity)));

    internal OrderRequest AsRequest() => new([.. Lines.Select(line => new OrderedProduct(line.ProductId, line.Quantity))]);
}
