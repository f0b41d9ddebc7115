using System.Collections.Immutable;
using Foodi.Domain.Dispatch;
using Foodi.Domain.Menu;
using Foodi.Domain.Orders;

namespace Foodi.Web.Orders;

/// <param name="Name">With its modifiers. Kept so that the line can still be read if its dish leaves the menu.</param>
public sealed record BasketLine(int ProductId, string Name, int Quantity, ImmutableList<int> ModifierIds)
{
    /// <summary>Lines with the same dish and modifiers are one line.</summary>
    internal string Kind => KindOf(ProductId, ModifierIds);

    internal static string KindOf(int productId, IEnumerable<int> modifierIds) =>
        $"{productId}:{string.Join(',', modifierIds.Order())}";

    internal static BasketLine Of(ProductSummary dish, int quantity, params IReadOnlyList<ModifierSummary> chosen) =>
        new(dish.Id, OrderLine.Describe(dish.Name, chosen.Select(m => m.Name)), quantity, [.. chosen.Select(m => m.Id)]);

    /// <returns>Null if the dish or one of its modifiers is no longer offered.</returns>
    internal decimal? PriceOn(ProductSummary? dish) =>
        dish?.Modifiers.Where(modifier => ModifierIds.Contains(modifier.Id)).ToList() is { } chosen
            && chosen.Count == ModifierIds.Count
            ? Product.PriceOf(dish.Price, chosen.Select(modifier => modifier.Price)) * Quantity
            : null;
}

/// <summary>What is being rung up, and the key under which it will be placed, however often it is sent.</summary>
public sealed record Basket(string Key, ImmutableList<BasketLine> Lines, Destination? DeliverTo = null)
{
    internal bool IsEmpty => Lines.IsEmpty;

    internal static Basket New() => new(WriteRequest.NewKey(), []);

    internal int Count(int productId) => Lines.Where(line => line.ProductId == productId).Sum(line => line.Quantity);

    internal Basket Add(BasketLine added) => Lines.Find(line => line.Kind == added.Kind) is { } line
        ? With(line, line.Quantity + added.Quantity)
        : this with { Lines = Lines.Add(added) };

    internal Basket With(BasketLine line, int quantity) => Lines.FindIndex(other => other.Kind == line.Kind) switch
    {
        < 0 => this,
        var i when quantity < 1 => this with { Lines = Lines.RemoveAt(i) },
        var i => this with { Lines = Lines.SetItem(i, line with { Quantity = Math.Min(quantity, Order.MaxQuantity) }) },
    };

    /// <summary>Turns some or all of a line's portions into others.</summary>
    internal Basket Change(BasketLine line, BasketLine into) => With(line, line.Quantity - into.Quantity).Add(into);

    internal bool ReadsAs(Basket other) => DeliverTo == other.DeliverTo
        && Lines.Select(line => (line.Kind, line.Quantity))
        .SequenceEqual(other.Lines.Select(line => (line.Kind, line.Quantity)));

    internal Basket WithNewKey() => this with { Key = WriteRequest.NewKey() };

    internal bool IsSameAs(OrderSummary order) => Lines.Select(line => (line.Kind, line.Quantity)).SequenceEqual(
        order.Lines.Select(line => (BasketLine.KindOf(line.ProductId, line.Modifiers.Select(m => m.Id)), line.Quantity)));

    internal OrderRequest AsRequest(decimal total) =>
        new(
            [.. Lines.Select(line => new OrderedProduct(line.ProductId, line.Quantity, line.ModifierIds))],
            ExpectedTotal: total);
}
