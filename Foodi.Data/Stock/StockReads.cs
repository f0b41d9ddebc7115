using Foodi.Data.Merchants;
using Foodi.Domain.Stock;

namespace Foodi.Data.Stock;

/// <summary>A balance and its worth, as a movement left them.</summary>
internal sealed record Standing(Quantity Level, decimal Worth);

/// <summary>Reads of the stock that several features share.</summary>
internal static class StockReads
{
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

        /// <summary>
        /// By the ingredients' ids, so that each is one range of the ledger's index however long its history.
        /// </summary>
        public IQueryable<Movement> MovementsOf(List<int> ingredientIds, DateTimeOffset start, DateTimeOffset end) =>
            db.Set<Movement>().Where(m => ingredientIds.Contains(m.IngredientId) && m.At >= start && m.At < end);

        /// <summary>What came with imported sales, by when those happened and not by when they were imported.</summary>
        public IQueryable<Movement> ImportedOf(List<int> ingredientIds, DateTimeOffset start, DateTimeOffset end) =>
            db.Set<Movement>().Where(m => ingredientIds.Contains(m.IngredientId)
                && m.AsOf >= start
                && m.AsOf < end
                && m.IsImported);

        /// <summary>Each ingredient that had moved by then. One index seek apiece.</summary>
        public Task<Dictionary<int, Standing>> StandingsBefore(
            int merchantId,
            DateTimeOffset moment,
            CancellationToken stop = default)
        {
            var lastMovements = db.IngredientsOf(merchantId).Select(i => db.Set<Movement>()
                .Where(m => m.IngredientId == i.Id && m.At < moment)
                .OrderByDescending(m => m.At)
                .ThenByDescending(m => m.Sequence)
                .Select(m => m.Id)
                .FirstOrDefault());
            return db.Set<Movement>()
                .Where(m => lastMovements.Contains(m.Id))
                .ToDictionaryAsync(m => m.IngredientId, m => new Standing(m.BalanceAfter, m.WorthAfter), stop);
        }

        /// <param name="afterSequence">
        /// The last movement at that moment, which settles ties in time. Null if unknown.
        /// </param>
        public async Task<Quantity> MovedSince(int ingredientId, DateTimeOffset moment, long? afterSequence)
        {
            var since = db.Set<Movement>().Where(m => m.IngredientId == ingredientId
                && m.At >= moment
                && m.Kind != MovementKind.Opening);
            since = afterSequence is null ? since.Where(m => m.At > moment) : since.Where(m => m.Sequence > afterSequence);
            return new Quantity(await since.Where(m => m.AsOf == null || m.AsOf > moment).SumAsync(m => (long)m.Amount));
        }
    }
}
