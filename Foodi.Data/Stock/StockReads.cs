using Foodi.Data.Merchants;
using Foodi.Domain.Stock;
using Foodi.Domain.Stock.Restating;

namespace Foodi.Data.Stock;

/// <summary>Reads of the stock that several features share.</summary>
internal static class StockReads
{
    // Two ranges, each of an index: most movements happened when they were entered, and keep only that time.
    private static readonly PerModel<Func<FoodiDb, int, DateTimeOffset, long, IAsyncEnumerable<Movement>>> FindFrom =
        new(() => EF.CompileAsyncQuery((FoodiDb db, int id, DateTimeOffset from, long upTo) => db.Set<Movement>()
            .Where(m => m.IngredientId == id && m.At >= from && m.HappenedAt == null && m.Sequence <= upTo)
            .Concat(db.Set<Movement>().Where(m => m.IngredientId == id && m.HappenedAt >= from && m.Sequence <= upTo))
            .AsNoTracking()));

    extension(FoodiDb db)
    {
        public IQueryable<Ingredient> IngredientsOf(int merchantId) =>
            db.Set<Ingredient>().Where(i => i.MerchantId == merchantId);

        public Task<Dictionary<int, Ingredient>> StockOf(int merchantId) =>
            db.IngredientsOf(merchantId).ToDictionaryAsync(i => i.Id);

        public async Task<List<IngredientSummary>> SummariesOf(int merchantId)
        {
            var currency = await db.CurrencyOf(merchantId);
            return (await db.IngredientsOf(merchantId).ToListAsync()).ConvertAll(i => IngredientSummary.Of(i, currency));
        }

        /// <summary>What happened to an ingredient from a moment on, in the order of entry.</summary>
        public async Task<List<Movement>> MovementsFrom(int ingredientId, DateTimeOffset moment, long upToSequence)
        {
            var movements = await FindFrom.For(db)(db, ingredientId, moment, upToSequence).ToListAsync();
            movements.RemoveAll(movement => Fact.MomentOf(movement) < moment);
            movements.Sort((one, other) => one.Sequence.CompareTo(other.Sequence));
            return movements;
        }
    }
}
