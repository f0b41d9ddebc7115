using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;

namespace Foodi.Data.Stock;

internal sealed class StockBook(FoodiDb db, IMerchantBook books) : IStockBook
{
    private static readonly PerModel<Func<FoodiDb, int, List<int>, IAsyncEnumerable<Ingredient>>> FindIngredients =
        new(() => EF.CompileAsyncQuery((FoodiDb db, int merchantId, List<int> ids) =>
            db.Set<Ingredient>().Where(i => i.MerchantId == merchantId && ids.Contains(i.Id))));

    private readonly ReadOnce<Ingredient> ingredients =
        new(ids => FindIngredients.For(db)(db, books.Merchant.Id, ids).ToDictionaryAsync(i => i.Id).AsTask());

    public Merchant Merchant => books.Merchant;

    public Task<IReadOnlyDictionary<int, Ingredient>> Find(IEnumerable<int> ids) => ingredients.Find(ids);

    public async Task<Pantry> PantryFor(IEnumerable<int> ids)
    {
        var found = await Find(ids);
        while (found.Values.SelectMany(i => i.Recipe).Any(line => !found.ContainsKey(line.IngredientId)))
        {
            found = await Find(
                [.. found.Keys, .. found.Values.SelectMany(i => i.Recipe).Select(line => line.IngredientId)]);
        }

        return new Pantry(found);
    }

    public Task<Ingredient?> FindBySku(string sku) =>
        db.IngredientsOf(Merchant.Id).SingleOrDefaultAsync(i => i.Sku == sku);

    public async Task<IReadOnlyList<string>> RecipesUsing(int ingredientId, bool includeRetired)
    {
        var dishes = await db.Set<Product>()
            .Where(p => p.MerchantId == Merchant.Id && (includeRetired || p.Status == ProductStatus.Active))
            .Where(p => p.Recipe.Any(line => line.IngredientId == ingredientId)
                || p.Modifiers.Any(modifier => modifier.Recipe.Any(line => line.IngredientId == ingredientId)))
            .Select(p => p.Name)
            .ToListAsync();
        var subRecipes = await db.IngredientsOf(Merchant.Id)
            .Where(i => includeRetired || i.Status == IngredientStatus.Active)
            .Where(i => i.Recipe.Any(line => line.IngredientId == ingredientId))
            .Select(i => i.Name)
            .ToListAsync();
        return [.. dishes.Concat(subRecipes).Order()];
    }

    public Task<List<Movement>> MovementsFrom(int ingredientId, DateTimeOffset moment, long upToSequence) =>
        db.MovementsFrom(ingredientId, moment, upToSequence);

    public Task<List<Movement>> YieldsOf(IEnumerable<int> batchIds)
    {
        var ids = batchIds.Cast<int?>().ToList();
        return db.Set<Movement>()
            .AsNoTracking()
            .Where(m => m.BatchId != null && ids.Contains(m.BatchId) && m.IsYield && m.FactSequence == null)
            .ToListAsync();
    }

    public async Task<List<Movement>> FindEntry(int ingredientId, long movementId)
    {
        var movements = db.Set<Movement>().AsNoTracking();
        var named = await movements.SingleOrDefaultAsync(m => m.Id == movementId && m.IngredientId == ingredientId);
        if (named is null || (await Find([ingredientId])).Count == 0)
        {
            return [];
        }

        return named.Entry is { } entry
            ? [named, .. await movements.Where(m => m.Entry == entry && m.Id != movementId).ToListAsync()]
            : [named];
    }

    public Task<Movement?> StrikeOf(long movementId) =>
        db.Set<Movement>().AsNoTracking().SingleOrDefaultAsync(m => m.ReversesId == movementId);

    public void Add(Ingredient ingredient) => db.Add(ingredient);
}
