using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Orders;

public enum OrderStatus
{
    Confirmed,
}

/// <summary>So many portions of one dish.</summary>
internal sealed record Wanted(Product Product, int Quantity);

/// <summary>A sale. It keeps the names, prices and amounts of the moment it was placed.</summary>
internal sealed class Order
{
    public const int MaxLines = 200;
    public const int MaxQuantity = 10_000;

    private readonly List<OrderLine> lines = [];
    private readonly List<Movement> movements = [];

    private Order(Merchant merchant, Stamp by)
        : this(merchant.Currency)
    {
        MerchantId = merchant.Id;
        Number = merchant.NextOrderNumber();
        PlacedBy = by.Name;
        PlacedAt = by.At;
    }

    private Order(Currency currency) => Currency = currency;

    public long Id { get; private set; }

    public int MerchantId { get; private set; }

    public long Number { get; private set; }

    public OrderStatus Status { get; private set; }

    public decimal Total { get; private set; }

    public Currency Currency { get; private set; }

    public string PlacedBy { get; private set; } = "";

    public DateTimeOffset PlacedAt { get; private set; }

    public IReadOnlyCollection<OrderLine> Lines => lines;

    public IReadOnlyCollection<Movement> Movements => movements;

    /// <summary>Takes all that the dishes need out of stock, or refuses and takes nothing.</summary>
    public static Result<Order> Place(
        Merchant merchant,
        IReadOnlyList<Wanted> wanted,
        IReadOnlyDictionary<int, Ingredient> stock,
        Stamp by)
    {
        var needs = NeedsOf(wanted);
        var shortages = needs
            .Where(need => !stock[need.Key].CanSupply(need.Value))
            .Select(need => Shortage.Of(stock[need.Key], need.Value, wanted))
            .ToList();
        if (shortages.Count > 0)
        {
            return new InsufficientStock(shortages);
        }

        var order = new Order(merchant, by);
        order.lines.AddRange(wanted.Select((dish, position) => new OrderLine(position, dish)));
        order.movements.AddRange(needs.Select(need => stock[need.Key].Sell(need.Value, by)));
        order.Total = order.lines.Sum(line => line.UnitPrice * line.Quantity);
        return order;
    }

    // Summed over the whole order: two dishes may each fit into the beef that is left, and not both.
    private static OrderedDictionary<int, Quantity> NeedsOf(IEnumerable<Wanted> wanted)
    {
        OrderedDictionary<int, Quantity> needs = [];
        foreach (var (product, portions) in wanted)
        {
            foreach (var line in product.Recipe)
            {
                needs[line.IngredientId] = needs.GetValueOrDefault(line.IngredientId) + (line.Amount * portions);
            }
        }

        return needs;
    }
}
