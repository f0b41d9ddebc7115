using Foodi.Data.Merchants;
using Foodi.Data.Stock;
using Foodi.Domain.Counts;

namespace Foodi.Data.Counts;

internal sealed record CountHeading(int Id, CountStatus Status, string StartedBy, DateTimeOffset StartedAt, int Lines);

internal sealed class CountQueries(Database database) : IQuery
{
    /// <summary>Open ones first, then the newest. A search is part of a counted ingredient's name.</summary>
    public Task<Page<CountHeading>> List(Caller caller, PageRequest page) => database.Read(db =>
    {
        var merchantId = caller.MerchantForKitchen();
        var named = db.IngredientsOf(merchantId).Where(i => i.SearchText.Contains(page.Words)).Select(i => i.Id);
        return db.Set<StockCount>()
            .Where(c => c.MerchantId == merchantId
                && (page.Words == "" || c.Lines.Any(line => named.Contains(line.IngredientId))))
            .OrderBy(c => c.Status == CountStatus.Open ? 0 : 1)
            .ThenByDescending(c => c.Id)
            .Select(c => new CountHeading(c.Id, c.Status, c.StartedBy, c.StartedAt, c.Lines.Count))
            .ToPage(page);
    });

    /// <param name="withVariance">False spares a read of the ledger for each line.</param>
    public Task<CountSummary?> Find(Caller caller, int id, bool withVariance = true) => database.Read(async db =>
    {
        var merchantId = caller.MerchantForKitchen();
        return await db.Set<StockCount>().SingleOrDefaultAsync(c => c.MerchantId == merchantId && c.Id == id) is { } count
            ? CountSummary.Of(
                count,
                await db.StockOf(merchantId),
                withVariance ? await CountBook.MovedSince(db, count) : null,
                await db.CurrencyOf(merchantId))
            : null;
    });
}
