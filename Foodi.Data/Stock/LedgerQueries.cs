using Foodi.Domain.Orders;
using Foodi.Domain.Stock;

namespace Foodi.Data.Stock;

internal sealed record LevelAt(DateTimeOffset At, Quantity Level);

internal sealed class LedgerQueries(Database database) : IQuery
{
    private const int MaxExactPoints = 400;
    private const int Samples = 120;

    /// <summary>
    /// Newest first; null if the ingredient is not the caller's. A search is an order's number or a note.
    /// </summary>
    public Task<Page<MovementSummary>?> Movements(
        Caller caller,
        int ingredientId,
        PageRequest page,
        MovementKind? kind = null) =>
        database.Read(async db =>
        {
            if (await Own(db, caller, ingredientId) is not { } ingredient)
            {
                return null;
            }

            var found = NewestFirst(db, ingredientId).Where(m => kind == null || m.Kind == kind);
            if (page.SearchedNumber is { } number)
            {
                var orders = db.Set<Order>().Where(o => o.MerchantId == ingredient.MerchantId && o.Number == number);
                found = found.Where(m => orders.Select(o => (long?)o.Id).Contains(m.OrderId));
            }
            else if (page.Words != "")
            {
                found = found.Where(m => m.SearchText!.Contains(page.Words));
            }

            var total = kind is null && page.Words == "" ? ingredient.MovementCount : (long?)null;
            return await Summarise(db, found, page, total, _ => ingredient);
        });

    /// <summary>
    /// All that was thrown away, newest first. A search is part of an ingredient's name, a reason or a dish.
    /// </summary>
    public Task<Page<MovementSummary>> Waste(Caller caller, PageRequest page) => database.Read(async db =>
    {
        var stock = await db.StockOf(caller.MerchantForKitchen());
        var (all, named) = (stock.Keys.ToList(), stock.Values.Where(i => page.Matches(i.Name)).Select(i => i.Id).ToList());
        var found = db.Set<Movement>()
            .Where(m => m.Kind == MovementKind.Waste && m.ReversesId == null && all.Contains(m.IngredientId))
            .Where(m => named.Contains(m.IngredientId) || m.SearchText!.Contains(page.Words))
            .OrderByDescending(m => m.At)
            .ThenByDescending(m => m.Id);
        return await Summarise(db, found, page, knownTotal: null, id => stock[id]);
    });

    /// <summary>The level over a period, oldest first: every change if there were few, and even samples if many.</summary>
    public Task<List<LevelAt>> Levels(
        Caller caller,
        int ingredientId,
        DateTimeOffset from,
        DateTimeOffset to,
        CancellationToken stop = default) =>
        database.Read<List<LevelAt>>(async db =>
        {
            if (await Own(db, caller, ingredientId) is null)
            {
                return [];
            }

            var changes = await NewestFirst(db, ingredientId)
                .Where(m => m.At > from)
                .Take(MaxExactPoints + 1)
                .Select(m => new LevelAt(m.At, m.BalanceAfter))
                .ToListAsync(stop);
            var exact = changes.Count <= MaxExactPoints;

            // One index seek a sample costs the same however many movements lie between them.
            List<LevelAt> levels = [];
            foreach (var at in Enumerable.Range(0, exact ? 1 : Samples + 1)
                .Select(i => from + ((to - from) * i / Samples)))
            {
                var last = NewestFirst(db, ingredientId).Where(m => m.At <= at).Select(m => (Quantity?)m.BalanceAfter);
                if (await last.FirstOrDefaultAsync(stop) is { } level)
                {
                    levels.Add(new LevelAt(at, level));
                }
            }

            return [.. levels, .. exact ? Enumerable.Reverse(changes) : []];
        });

    private static async Task<Page<MovementSummary>> Summarise(
        FoodiDb db,
        IQueryable<Movement> found,
        PageRequest page,
        long? knownTotal,
        Func<int, Ingredient> ingredientOf)
    {
        var rows = await found
            .Select(m => new
            {
                Movement = m,
                OrderNumber = db.Set<Order>().Where(o => o.Id == m.OrderId).Max(o => (long?)o.Number),
                IsReversed = db.Set<Movement>().Any(reversal => reversal.ReversesId == m.Id),
            })
            .ToPage(page, knownTotal);
        return rows.Select(row => MovementSummary.Of(row.Movement, ingredientOf(row.Movement.IngredientId)) with
        {
            OrderNumber = row.OrderNumber,
            IsReversed = row.IsReversed,
        });
    }

    private static Task<Ingredient?> Own(FoodiDb db, Caller caller, int id)
    {
        var merchantId = caller.MerchantFor(Permissions.InventoryRead);
        return db.IngredientsOf(merchantId).SingleOrDefaultAsync(ingredient => ingredient.Id == id);
    }

    private static IQueryable<Movement> NewestFirst(FoodiDb db, int ingredientId) =>
        db.Set<Movement>()
            .Where(m => m.IngredientId == ingredientId)
            .OrderByDescending(m => m.At)
            .ThenByDescending(m => m.Sequence);
}
