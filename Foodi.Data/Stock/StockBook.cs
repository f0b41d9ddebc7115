using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;

namespace Foodi.Data.Stock;

internal sealed class StockBook(FoodiDb db, IMerchantBook books) : IStockBook
{
    private readonly ReadOnce<Ingredient> ingredients = new(ids => db.Ingredients
        .Where(ingredient => ingredient.MerchantId == books.Merchant.Id && ids.Contains(ingredient.Id))
        .ToDictionaryAsync(ingredient => ingredient.Id));

    public Merchant Merchant => books.Merchant;

    public Task<IReadOnlyDictionary<int, Ingredient>> Find(IEnumerable<int> ids) => ingredients.Find(ids);

    public Task<Ingredient?> FindBySku(string sku) =>
        db.Ingredients.SingleOrDefaultAsync(ingredient => ingredient.MerchantId == Merchant.Id && ingredient.Sku == sku);

    public async Task<IReadOnlyList<string>> DishesUsing(int ingredientId, bool includeRetired) =>
        await db.Products
            .Where(product => product.MerchantId == Merchant.Id
                && (includeRetired || product.Status == ProductStatus.Active))
            .Where(product => product.Recipe.Any(line => line.IngredientId == ingredientId))
            .OrderBy(product => product.SearchText)
            .Select(product => product.Name)
            .ToListAsync();

    public void Add(Ingredient ingredient) => db.Add(ingredient);
}
