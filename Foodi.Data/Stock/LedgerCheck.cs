using Foodi.Data.Merchants;
using Foodi.Domain.Stock;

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
    /// <returns>Null if Foodi has never been set up on this database.</returns>
    public Task<List<CheckedBalance>?> EveryBalance() =>
        database.Read(async db => await db.Set<Installation>().AnyAsync() ? await Balances(db) : null);

    // One statement, so that it sees one moment even while orders run.
    private static Task<List<CheckedBalance>> Balances(FoodiDb db) => db.Set<Ingredient>()
        .OrderBy(i => i.Id)
        .Select(i => new CheckedBalance(
            i.MerchantId,
            i.Sku,
            i.Unit,
            i.OnHand,
            db.Set<Movement>().Where(m => m.IngredientId == i.Id).Sum(m => (long)m.Amount),
            i.Worth,
            db.Set<Movement>().Where(m => m.IngredientId == i.Id).Sum(m => m.Cost)))
        .ToListAsync();
}
