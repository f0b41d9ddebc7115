using Foodi.Data.Stock;
using Foodi.Domain.Forecasts;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;

namespace Foodi.Data.Forecasts;

/// <summary>Reads from the ledger what each ingredient's days were like.</summary>
internal static class UseHistory
{
    public static async Task<Dictionary<int, List<DayOfUse>>> Read(
        FoodiDb db,
        int merchantId,
        List<IngredientSummary> stock,
        Days days,
        string zone)
    {
        var ids = stock.ConvertAll(ingredient => ingredient.Id);
        List<(DateOnly Day, Dictionary<int, Totals> Moved)> totals = [];

        // A query a day, because no two databases agree on how to find a day in a time zone.
        for (var day = days.From; day <= days.To; day = day.AddDays(1))
        {
            var (start, end) = new Days(day, day).In(zone);
            totals.Add((day, await TotalsOf(db.MovementsOf(ids, start, end))));
        }

        var imported = await ImportedSales(db, ids, days, zone);
        var opening = await db.StandingsBefore(merchantId, days.In(zone).Start);
        return stock.ToDictionary(
            ingredient => ingredient.Id,
            ingredient => DaysOf(
                ingredient,
                opening.GetValueOrDefault(ingredient.Id)?.Level.Millionths ?? 0,
                totals.ConvertAll(total => new Day(
                    total.Day,
                    total.Moved.GetValueOrDefault(ingredient.Id),
                    imported.GetValueOrDefault((ingredient.Id, total.Day))))));
    }

    private static async Task<Dictionary<(int IngredientId, DateOnly Day), long>> ImportedSales(
        FoodiDb db,
        List<int> ids,
        Days days,
        string zone)
    {
        var (start, end) = days.In(zone);
        var sales = await db.ImportedOf(ids, start, end).Where(m => m.Kind == MovementKind.Sale).ToListAsync();
        return sales
            .AggregateBy(m => (m.IngredientId, Days.Today(zone, m.AsOf!.Value)), 0L, (sum, m) => sum - m.Amount.Millionths)
            .ToDictionary();
    }

    private static Task<Dictionary<int, Totals>> TotalsOf(IQueryable<Movement> movements) => movements
        .GroupBy(m => m.IngredientId)
        .Select(moved => new Totals(
            moved.Key,
            moved.Sum(m => (long)m.Amount),
            -moved.Sum(m => (m.Kind == MovementKind.Sale && !m.IsImported)
                || m.Kind == MovementKind.Void
                || m.Kind == MovementKind.Waste
                || (m.Kind == MovementKind.Production && (long)m.Amount < 0) ? (long)m.Amount : 0),
            moved.Min(m => m.Kind == MovementKind.Sale && !m.IsImported ? (long?)(long)m.BalanceAfter : null),
            -moved.Max(m => m.Kind == MovementKind.Sale && !m.IsImported ? (long?)(long)m.Amount : null)))
        .ToDictionaryAsync(moved => moved.IngredientId);

    // Out means too little for its smallest sale: either sales took it there, or it began so and sold nothing.
    // Bread that is binned each night and comes each morning is therefore never out.
    private static List<DayOfUse> DaysOf(IngredientSummary ingredient, long level, List<Day> days)
    {
        var portion = days.Min(day => day.Moved?.SmallestSale) ?? Quantity.Trace.Millionths;
        return days.ConvertAll(day =>
        {
            var wasOut = !ingredient.NeverBlocks && day.Imported == 0 && (day.Moved?.LowestAfterSale ?? level) < portion;
            level += day.Moved?.Net ?? 0;
            return new DayOfUse(day.Date, new Quantity((day.Moved?.Used ?? 0) + day.Imported), wasOut);
        });
    }

    /// <param name="Imported">What another till sold that day, whatever the books said was there.</param>
    private sealed record Day(DateOnly Date, Totals? Moved, long Imported);

    private sealed record Totals(int IngredientId, long Net, long Used, long? LowestAfterSale, long? SmallestSale);
}
