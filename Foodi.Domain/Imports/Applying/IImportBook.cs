using Foodi.Domain.Buying;
using Foodi.Domain.Counts;
using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Imports.Applying;

/// <summary>One dish of an order that is already in the books.</summary>
/// <param name="Reference">The other till's or, for an order from Foodi's own, its number.</param>
internal sealed record RecordedDish(
    string Reference,
    bool WasImported,
    DateTimeOffset PlacedAt,
    DateTime? ClockTime = null,
    int ProductId = 0,
    int Quantity = 0);

internal interface IImportBook : IMerchantBook
{
    IStockBook Stock { get; }

    IBuyingBook Buying { get; }

    ICountBook Counts { get; }

    Task<List<Ingredient>> Ingredients();

    Task<List<Product>> Products();

    Task<List<Supplier>> Suppliers();

    Task<List<RecordedDish>> SalesUnder(IEnumerable<string> references);

    Task<DateTimeOffset?> WhenCountWasImported(string fingerprint);

    void Add(Product product);

    /// <summary>Adds new entities and gives them their ids at once, except in a dry run.</summary>
    Task Number(IReadOnlyList<object> entities);

    /// <summary>Writes them as they come and forgets them, so that any number fit into memory.</summary>
    Task Add(IEnumerable<Order> orders);
}
