namespace Foodi.Data.Stock;

internal sealed record CheckedBalance(
    int MerchantId,
    string Sku,
    Unit Unit,
    Quantity Balance,
    long SumOfMovements,
    decimal Worth,
    decimal SumOfCosts)
{
    public bool Agrees => Balance.Millionths == SumOfMovements && Worth == SumOfCosts;
}

internal sealed class LedgerCheck(Database database) : IQuery
{
    /// <returns>None if Foodi has never been set up on this database.</returns>
    public Task<List<CheckedBalance>?> EveryBalance() =>
        database.Read(async db => await db.Installation.AnyAsync() ? await Balances(db) : null);

    // One statement, so that it sees one moment even while orders run.
    private static Task<List<CheckedBalance>> Balances(FoodiDb db) => db.Ingredients
        .OrderBy(i => i.Id)
        .Select(i => new CheckedBalance(
            i.MerchantId,
            i.Sku,
            i.Unit,
            i.OnHand,
            db.Movements.Where(m => m.IngredientId == i.Id).Sum(m => (long)m.Amount),
            i.Worth,
            db.Movements.Where(m => m.IngredientId == i.Id).Sum(m => m.Cost)))
        .ToListAsync();
}
