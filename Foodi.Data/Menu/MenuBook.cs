using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;

namespace Foodi.Data.Menu;

internal sealed class MenuBook(FoodiDb db, IStockBook stock) : IMenuBook
{
    private readonly ReadOnce<Product> products = new(ids => db.Set<Product>()
        .Where(product => product.MerchantId == stock.Merchant.Id && ids.Contains(product.Id))
        .ToDictionaryAsync(product => product.Id));

    public Merchant Merchant => stock.Merchant;

    public IStockBook Stock => stock;

    public Task<IReadOnlyDictionary<int, Product>> Find(IEnumerable<int> ids) => products.Find(ids);

    public Task<List<int>> SetMealIds() =>
        db.DishesOf(Merchant.Id).Where(dish => dish.IsSetMeal).Select(dish => dish.Id).ToListAsync();

    public Task<Product?> FindBySku(string sku) =>
        db.Set<Product>().SingleOrDefaultAsync(product => product.MerchantId == Merchant.Id && product.Sku == sku);

    public Task<List<Product>> InCategory(string? category) => db.Set<Product>()
        .Where(dish => dish.MerchantId == Merchant.Id && (category == null || dish.Category == category))
        .ToListAsync();

    public void Add(Product product) => db.Add(product);
}
