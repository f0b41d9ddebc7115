using Foodi.Data.Door;
using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;

namespace Foodi.Data.Stock;

internal sealed class StockBook(FoodiDb db, DatabaseEngine engine, UnitOfWork books) : IStockBook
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
        for (var depth = 0; PartsOf(found.Values).Any(id => !found.ContainsKey(id)); depth++)
        {
            // Only version 0.1.0 stored deeper ones, and a query for each of their levels would take minutes.
            var all = depth > RecipeNesting.MaxDepth ? (await SubRecipes()).Values : found.Values;
            found = await Find([.. found.Keys, .. PartsOf(all)]);
        }

        return new Pantry(found);
    }

    public async Task<IReadOnlyDictionary<int, Ingredient>> SubRecipes() => await engine.ReadWhole(
        db,
        () => db.IngredientsOf(Merchant.Id).Where(i => i.Source != Source.Bought).ToDictionaryAsync(i => i.Id));

    public Task<LaterEntries?> EntriesAfter(DateTimeOffset moment) => engine.ReadWhole(db, async () =>
    {
        var (all, movements) = (db.IngredientsOf(Merchant.Id), db.Set<Movement>());
        var ahead = await all
            .Where(i => i.LastMovedAt > moment)
            .Select(i => new
            {
                i.Id,
                First = movements.Where(m => m.IngredientId == i.Id && m.At > moment).Min(m => m.At),
                Last = i.LastMovedAt!.Value,
            })
            .ToListAsync();
        return ahead.Count == 0 ? null : new LaterEntries(
            ahead.ConvertAll(i => i.Id),
            ahead.Min(i => i.First),
            ahead.Max(i => i.Last),
            await all.AnyAsync(i => movements.Any(m => m.IngredientId == i.Id && m.At <= moment)));
    });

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

    public async Task<bool> SaveMovements()
    {
        await books.InsertNow(books.IsDryRun ? [] : books.Changes.TakeNewRows());
        return !books.IsDryRun;
    }

    public void Add(Ingredient ingredient) => db.Add(ingredient);

    private static IEnumerable<int> PartsOf(IEnumerable<Ingredient> made) =>
        made.SelectMany(each => each.Recipe).Select(line => line.IngredientId);
}
