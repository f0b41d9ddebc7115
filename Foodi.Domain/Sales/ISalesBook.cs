using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;
using Foodi.Domain.Sales.Matching;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Sales;

internal sealed record DishName(int Id, string? Sku, string Name, ProductStatus Status);

/// <summary>A line of another till's that is in the books, with what it needs of its order.</summary>
internal sealed record PastLine(
    long OrderId,
    long OrderNumber,
    DateTimeOffset SoldAt,
    bool IsCancelled,
    string? Options,
    decimal Measure,
    bool HasOwnPrice,
    bool IsAsListed,
    int? ProductId,
    string PortionNeeds);

/// <summary>The order that holds one day's totals from a file.</summary>
internal sealed record RecordedTotals(long OrderId, string Reference, OrderStatus Status, TotalsMeaning? Meaning);

/// <param name="ProductId">Null for an item that matches no dish.</param>
/// <param name="Revenue">Without tax.</param>
internal sealed record DishSold(
    int? ProductId,
    string Name,
    IReadOnlyList<ChosenModifier>? Modifiers,
    decimal Measure,
    decimal Revenue);

internal interface ISalesBook : IMerchantBook
{
    /// <summary>Nothing is written, so what has been recorded cannot be read back.</summary>
    bool IsDryRun { get; }

    IStockBook Stock { get; }

    Task<List<DishName>> DishNames();

    /// <summary>The rates that the dishes on the menu have, the lowest first.</summary>
    Task<List<decimal>> TaxRates();

    /// <summary>Those of the ids that are this merchant's products, to read and not to change.</summary>
    Task<IReadOnlyDictionary<int, Product>> Dishes(IEnumerable<int> ids);

    Task<List<TillItem>> Items(string source, IEnumerable<string> keys);

    Task<IReadOnlyDictionary<int, TillItem>> Items(IEnumerable<int> ids);

    Task<List<TillItem>> ModifiersOn(TillItem dish);

    /// <summary>The modifiers of a till, on any dish, that are not matched to anything.</summary>
    Task<List<TillItem>> ModifiersWithoutMatch(string source);

    /// <summary>The items, other than modifiers, that are matched to some dishes.</summary>
    Task<List<TillItem>> ItemsSoldAs(IReadOnlyList<int> productIds);

    Task<List<TillItem>> ItemsMatchedTo(IReadOnlyList<int> modifierIds);

    /// <summary>Every source's sales under some references, to read. See <see cref="Change"/>.</summary>
    /// <param name="within">For references that come again each day.</param>
    Task<List<Order>> OrdersUnder(
        IReadOnlyList<string> references,
        (DateTimeOffset From, DateTimeOffset To)? within = null);

    Task<List<RecordedTotals>> TotalsUnder(IReadOnlyList<string> references);

    /// <summary>Whether any order stands between two moments, other than one with a given reference.</summary>
    Task<bool> HasOtherOrders((DateTimeOffset From, DateTimeOffset Until) span, string reference);

    /// <summary>What those other orders have sold, less their refunds and voids.</summary>
    Task<List<DishSold>> OtherSales((DateTimeOffset From, DateTimeOffset Until) span, string reference);

    /// <summary>Whether a source has brought any refund between two moments.</summary>
    Task<bool> HasRefunds(string source, DateTimeOffset from, DateTimeOffset until);

    /// <summary>When the latest order was sold that came in a file. Null if none has.</summary>
    Task<DateTimeOffset?> LastImportedAt();

    Task<Order> OrderToChange(long id);

    /// <summary>Those of some orders whose namesakes are in question. To change.</summary>
    Task<List<Order>> WithNamesakeInQuestion(IReadOnlyList<long> ids);

    Task<List<PastLine>> LinesOf(TillItem dish);

    /// <summary>Gives some lines, which all have the same options, another meaning.</summary>
    Task Reinterpret(TillItem dish, IReadOnlyList<PastLine> lines, LineMeaning meaning);

    /// <summary>Adds new items or dishes, and gives them their ids at once.</summary>
    Task Number(IReadOnlyList<object> entities);

    /// <summary>Writes them at once and forgets them, so that any number fit into memory.</summary>
    Task Add(IReadOnlyList<Order> orders);

    /// <summary>Has an order saved with the changes that are made to it from now on.</summary>
    void Change(Order order);

    /// <summary>Writes the changes so far, so that reads see them. The transaction stays open.</summary>
    Task SaveChanges();
}
