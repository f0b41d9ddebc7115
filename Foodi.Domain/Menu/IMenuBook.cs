using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Menu;

internal interface IMenuBook : IMerchantBook
{
    IStockBook Stock { get; }

    /// <summary>Those of the ids that are this merchant's products, with their recipes.</summary>
    Task<IReadOnlyDictionary<int, Product>> Find(IEnumerable<int> ids);

    async Task<Product?> Find(int id) => (await Find([id])).GetValueOrDefault(id);

    Task<List<int>> SetMealIds();

    Task<Product?> FindBySku(string sku);

    /// <param name="category">Null for every dish.</param>
    Task<List<Product>> InCategory(string? category);

    void Add(Product product);
}
