namespace Foodi.Domain.Orders;

public sealed record ChosenModifier(int Id, string Name, decimal Price);

internal sealed class OrderLine
{
    public OrderLine(int position, Wanted dish, decimal foodCost)
    {
        Position = position;
        ProductId = dish.Product.Id;
        Name = dish.Product.Name;
        Modifiers = dish.Modifiers.Count == 0
            ? null
            : [.. dish.Modifiers.Select(m => new ChosenModifier(m.Id, m.Name, m.Price))];
        UnitPrice = dish.Product.PriceWith(dish.Modifiers);
        Quantity = dish.Quantity;
        FoodCost = foodCost;
    }

    public OrderLine(int position, OutsideLine line)
    {
        (Position, ItemId, Options) = (position, line.ItemId, line.Options);
        (ProductId, Name, Modifiers, var menuPrice, Takes) = line.Meaning;
        (Quantity, Measure) = (OutsideLine.PortionsIn(line.Measure), line.Measure % 1 == 0 ? null : line.Measure);
        (UnitPrice, HasOwnPrice) = (line.UnitPrice ?? menuPrice, line.UnitPrice is not null);
    }

    private OrderLine()
    {
    }

    public int Position { get; private set; }

    /// <summary>Null on a line from another till that matches no dish.</summary>
    public int? ProductId { get; private set; }

    public string Name { get; private set; } = "";

    public IReadOnlyList<ChosenModifier>? Modifiers { get; private set; }

    /// <summary>With its modifiers.</summary>
    public decimal UnitPrice { get; private set; }

    /// <summary>Negative on a refund from another till.</summary>
    public int Quantity { get; private set; }

    /// <summary>
    /// This line's share of what its order's movements cost when they were entered. It is zero on a line with an
    /// <see cref="ItemId"/>, whose cost is in the ledger's sums of the day.
    /// </summary>
    public decimal FoodCost { get; private set; }

    /// <summary>The other till's item. Null at Foodi's own, and on what version 0.1.0 imported.</summary>
    public int? ItemId { get; private set; }

    /// <summary>The ids of that till's modifiers, in ascending order and with spaces between them.</summary>
    public string? Options { get; private set; }

    /// <summary>How much was weighed, if it was no whole number of portions.</summary>
    public decimal? Measure { get; private set; }

    /// <summary>That till said what it cost, so the price is not the menu's.</summary>
    public bool HasOwnPrice { get; private set; }

    /// <summary>
    /// What each of its portions took: an ingredient's id and millionths, with semicolons between ingredients. By this
    /// a changed sale gives back what it took, whatever the recipe has become.
    /// </summary>
    public string? Takes { get; private set; }

    public static string Describe(string dish, IEnumerable<string> modifiers) =>
        string.Join(", ", modifiers) is [_, ..] chosen ? $"{dish} ({chosen})" : dish;

    /// <summary>For a line with an <see cref="ItemId"/>.</summary>
    public OutsideLine AsOutside() => new(
        ItemId!.Value,
        Options,
        Measure ?? Quantity,
        HasOwnPrice ? UnitPrice : null,
        new LineMeaning(ProductId, Name, Modifiers, UnitPrice, Takes!));
}
