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

    public OrderLine(int position, ImportedDish dish)
        : this(position, new Wanted(dish.Product, dish.Quantity), dish.FoodCost) => UnitPrice = dish.UnitPrice;

    private OrderLine()
    {
    }

    public int Position { get; private set; }

    public int ProductId { get; private set; }

    public string Name { get; private set; } = "";

    public IReadOnlyList<ChosenModifier>? Modifiers { get; private set; }

    /// <summary>With its modifiers.</summary>
    public decimal UnitPrice { get; private set; }

    public int Quantity { get; private set; }

    /// <summary>This line's share of what its order's movements cost when they were entered.</summary>
    public decimal FoodCost { get; private set; }

    public static string Describe(string dish, IEnumerable<string> modifiers) =>
        string.Join(", ", modifiers) is [_, ..] chosen ? $"{dish} ({chosen})" : dish;
}
