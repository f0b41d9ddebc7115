using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Sales;

internal sealed record DishName(int Id, string? Sku, string Name, ProductStatus Status);

/// <summary>A line of another till's that is in the books, with what it needs of its order.</summary>
internal sealed record PastLine(
    long OrderId,
    DateTimeOffset SoldAt,
    bool IsCancelled,
    string? Options,
    decimal Measure,
    bool HasOwnPrice,
    bool IsAsListed,
    int? ProductId,
    string Takes);

internal interface ISalesBook : IMerchantBook
{
    IStockBook Stock { get; }

    Task<List<DishName>> DishNames();

    /// <summary>The rate that most dishes have.</summary>
    Task<decimal> UsualTaxPercent();

    /// <summary>Those of the ids that are this merchant's products, to read and not to change.</summary>
    Task<IReadOnlyDictionary<int, Product>> Dishes(IEnumerable<int> ids);

    Task<List<TillItem>> Items(string source, IEnumerable<string> keys);

    Task<IReadOnlyDictionary<int, TillItem>> Items(IEnumerable<int> ids);

    Task<List<TillItem>> ModifiersOn(TillItem dish);

    /// <summary>The modifiers of a till, on any dish, that are not matched to anything.</summary>
    Task<List<TillItem>> ModifiersWithoutMatch(string source);

    Task<List<TillItem>> ItemsAwaitingRecipe(IReadOnlyList<int> productIds);

    Task<List<TillItem>> ItemsMatchedTo(IReadOnlyList<int> modifierIds);

    /// <summary>Every source's sales under some references, to read. See <see cref="Change"/>.</summary>
    /// <param name="within">For references that come again each day.</param>
    Task<List<Order>> OrdersUnder(
        IReadOnlyList<string> references,
        (DateTimeOffset From, DateTimeOffset To)? within = null);

    Task<List<PastLine>> LinesOf(TillItem dish);

    /// <summary>Gives some lines, which all have the same options, another meaning.</summary>
    Task Reinterpret(TillItem dish, IReadOnlyList<PastLine> lines, LineMeaning meaning);

    /// <summary>Adds new items or dishes, and gives them their ids at once.</summary>
    Task Number(IReadOnlyList<object> entities);

    /// <summary>Writes them at once and forgets them, so that any number fit into memory.</summary>
    Task Add(IReadOnlyList<Order> orders);

    /// <summary>Has an order saved with the changes that are made to it from now on.</summary>
    void Change(Order order);
}
