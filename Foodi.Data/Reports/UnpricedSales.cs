using Foodi.Domain.Orders;
using Foodi.Domain.Stock;

namespace Foodi.Data.Reports;

/// <summary>
/// Finds the sales that took something which had no price then. The ledger's sums of a day do not say which line cost
/// what, so where a dish has such sums, one unpriced line makes all its sales of that day unpriced.
/// </summary>
internal sealed class UnpricedSales(ReportPeriod period)
{
    private readonly Pantry pantry = new(period.Stock);
    private readonly Dictionary<string, List<Ingredient>> unpricedByNeeds = [];

    /// <returns>Parts of dishes' rows, which have nothing but what is unpriced.</returns>
    public async Task<List<SalesRow>> Among(IQueryable<Order> orders)
    {
        if (!period.Stock.Values.Any(IsUnpricedAtStart) || await PeriodSales.LinesOf(orders) is not { } lines)
        {
            return [];
        }

        var recipes = await lines
            .Select(each => new { each.Line.ProductId, each.Line.PortionNeeds })
            .Distinct()
            .ToListAsync();
        var dishes = recipes.Where(each => UnpricedIn(each.PortionNeeds) is not []).Select(each => each.ProductId).ToList();
        if (dishes is [])
        {
            return [];
        }

        var days = await ByDay(lines.Where(each => EF.Parameter(dishes).Contains(each.Line.ProductId)));
        await foreach (var part in PeriodSales.PartsOfDaySums(period).WithCancellation(period.Db.ReaderGone))
        {
            if (days.TryGetValue((part.ProductId, period.Merchant.Calendar.DayOf(part.At!.Value)), out var day))
            {
                day.SummedCost -= part.Cost;
            }
        }

        return [.. days.Where(day => day.Value.Unpriced.Count > 0).Select(day => day.Value.AsRow(day.Key.ProductId))];
    }

    private async Task<Dictionary<(int ProductId, DateOnly Day), DishDay>> ByDay(IQueryable<PlacedLine> lines)
    {
        var sold = lines.Where(each => each.Line.PortionNeeds != "").Select(each => new
        {
            each.At,
            each.Line.ProductId,
            each.Line.PortionNeeds,
            each.Line.UnitPrice,
            Standing = each.Line.Quantity - each.Line.VoidedQuantity,
            each.Line.Revenue,
            each.Line.FoodCost,
        });
        Dictionary<(int, DateOnly), DishDay> days = [];
        await foreach (var line in sold.AsAsyncEnumerable().WithCancellation(period.Db.ReaderGone))
        {
            var key = (line.ProductId ?? 0, period.Merchant.Calendar.DayOf(line.At));
            var day = days.GetValueOrDefault(key) ?? (days[key] = new DishDay());
            day.Add(
                line.Revenue ?? line.UnitPrice * line.Standing,
                line.FoodCost,
                UnpricedIn(line.PortionNeeds).FindAll(each => line.Standing != 0 && line.At <= each.UnpricedUntil));
        }

        return days;
    }

    private bool IsUnpricedAtStart(Ingredient ingredient) =>
        ingredient.Source != Source.MadeToOrder && ingredient.UnpricedUntil >= period.Start;

    // A batch that was made of something with no price has too low a cost of its own.
    private List<Ingredient> UnpricedIn(string? portionNeeds)
    {
        if (!unpricedByNeeds.TryGetValue(portionNeeds ?? "", out var found))
        {
            var needs = StoredLists.ReadNeeds(portionNeeds ?? "").ToList();
            var taken = needs.Concat(pantry.AsBought(needs)).Select(need => pantry[need.IngredientId]);
            unpricedByNeeds[portionNeeds ?? ""] = found = [.. taken.Distinct().Where(IsUnpricedAtStart)];
        }

        return found;
    }

    private sealed class DishDay
    {
        private (decimal Revenue, decimal Cost) all;
        private (decimal Revenue, decimal Cost) ofUnpriced;

        public HashSet<string> Unpriced { get; } = [];

        public decimal SummedCost { get; set; }

        public void Add(decimal revenue, decimal cost, List<Ingredient> unpriced)
        {
            all = (all.Revenue + revenue, all.Cost + cost);
            if (unpriced is not [])
            {
                ofUnpriced = (ofUnpriced.Revenue + revenue, ofUnpriced.Cost + cost);
                Unpriced.UnionWith(unpriced.Select(ingredient => ingredient.Name));
            }
        }

        public SalesRow AsRow(int productId) => new(productId, "", Sold: 0, Revenue: 0, FoodCost: 0)
        {
            UnpricedRevenue = SummedCost == 0 ? ofUnpriced.Revenue : all.Revenue,
            UnpricedCost = SummedCost == 0 ? ofUnpriced.Cost : all.Cost + SummedCost,
            Unpriced = [.. Unpriced],
        };
    }
}
