namespace Foodi.Domain.Orders;

internal sealed class OrderLine
{
    public OrderLine(int position, Wanted dish)
    {
        Position = position;
        ProductId = dish.Product.Id;
        Name = dish.Product.Name;
        UnitPrice = dish.Product.Price;
        Quantity = dish.Quantity;
    }

    private OrderLine()
    {
    }

    public int Position { get; private set; }

    public int ProductId { get; private set; }

    public string Name { get; private set; } = "";

    public decimal UnitPrice { get; private set; }

    public int Quantity { get; private set; }
}
