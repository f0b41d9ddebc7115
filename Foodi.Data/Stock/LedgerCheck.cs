namespace Foodi.Data.Stock;

internal sealed record CheckedBalance(int MerchantId, string Sku, Unit Unit, Quantity Balance, long SumOfMovements)
{
    public bool Agrees => Balance.Millionths == SumOfMovements;
}

internal sealed class LedgerCheck(Database database) : IQuery
{
    // One statement, so that it sees one moment even while orders run.
    public Task<List<CheckedBalance>> EveryBalance() => database.Read(db => db.Ingredients
        .OrderBy(i => i.Id)
        .Select(i => new CheckedBalance(
            i.MerchantId,
            i.Sku,
            i.Unit,
            i.OnHand,
            db.Movements.Where(m => m.IngredientId == i.Id).Sum(m => (long)m.Amount)))
        .ToListAsync());
}
