using Foodi.Data.Menu;
using Foodi.Domain.Menu;
using Foodi.Domain.Orders;
using Foodi.Domain.Sales.Matching;
using Foodi.Domain.Sales.Totals;

namespace Foodi.Data.Sales;

/// <summary>A dish or a modifier that an item can be matched to.</summary>
internal sealed record MatchTarget(string Name, int? ProductId, int? ModifierId = null);

/// <param name="Target">What it is matched to or, if it is not, what it most resembles.</param>
/// <param name="DishId">For a modifier, the dish that it is on.</param>
/// <param name="AwaitsRecipe">Its dish has no recipe yet.</param>
/// <param name="Price">What one was last sold for.</param>
internal sealed record ListedItem(
    TillItemSummary Item,
    MatchTarget? Target,
    int? DishId,
    bool AwaitsRecipe,
    decimal? Price);

/// <summary>How much of what other tills have sold takes no stock, for want of a match.</summary>
/// <param name="Percent">Of the portions in the last week of such sales. Null if none of those is unmatched.</param>
internal sealed record UnmatchedShare(int Items, decimal? Percent);

/// <summary>An order from a file, which is held because a till may have sent it too.</summary>
public sealed record OrderInQuestion(long Id, string Reference, bool IsRefund);

internal sealed class ItemQueries(Database database) : IQuery
{
    private const int MaxAskedAtOnce = 1000;

    /// <summary>Most sold first. A modifier is listed only once its dish is matched.</summary>
    public Task<Page<ListedItem>> List(Caller caller, MatchStatus status, PageRequest page) =>
        database.Read(caller, async db =>
        {
            var merchantId = caller.MerchantFor(Permissions.InventoryRead);
            var all = await db.ItemsOf(merchantId).ToDictionaryAsync(item => item.Id);
            var listed = all.Values
                .Where(
                    item => item.Status == status
                        && IsListed(item, DishOf(item))
                        && page.Matches(item.Name, item.Sku, DishOf(item)?.Name))
                .OrderByDescending(item => item.Portions)
                .ThenBy(item => item.Id)
                .ToPage(page);
            var dishes = listed.Items.Count == 0 ? [] : await db.DishesOf(merchantId).ToDictionaryAsync(dish => dish.Id);
            var menu = new Resemblance<Product>(
                dishes.Values.Where(dish => dish.Status == ProductStatus.Active),
                dish => dish.Name);

            return listed.Select(item => new ListedItem(
                TillItemSummary.Of(item, DishOf(item)),
                TargetOf(item, dishes.GetValueOrDefault(DishOf(item)?.ProductId ?? 0)),
                DishOf(item)?.ProductId,
                item.AwaitsRecipe,
                item.Price));

            TillItem? DishOf(TillItem item) => all.GetValueOrDefault(item.DishItemId ?? 0);

            MatchTarget? TargetOf(TillItem item, Product? on) =>
                status == MatchStatus.Matched ? Matched(item, on, dishes)
                : new Resemblance<Modifier>(OptionsOf(on, dishes), each => each.Name).ClosestTo(item.Name) is { } modifier
                    ? new MatchTarget(modifier.Name, ProductId: null, modifier.Id)
                : menu.ClosestTo(item.Name) is { } dish && dish != on ? new MatchTarget(dish.Name, dish.Id)
                : null;
        });

    /// <summary>How many dishes were matched to another till's items, have been sold, and have no recipe yet.</summary>
    public Task<int> AwaitingRecipe(Caller caller) => database.Read(caller, db =>
        db.ItemsOf(caller.MerchantForStock()).CountAsync(item => item.AwaitsRecipe && item.Portions > 0));

    /// <summary>The rates of tax that the menu has, the lowest first.</summary>
    public Task<List<decimal>> TaxRates(Caller caller) => database.Read<List<decimal>>(caller, async db =>
        [.. (await db.TaxRatesOf(caller.MerchantFor(Permissions.InventoryRead)).ToListAsync()).Distinct().Order()]);

    /// <summary>The days that have both totals and itemised sales, of which nobody has said if they are the same.</summary>
    public Task<List<DateOnly>> TotalsInQuestion(Caller caller) => database.Read<List<DateOnly>>(caller, async db =>
    {
        var merchantId = caller.MerchantForStock();
        var references = await db.Set<Order>()
            .Where(order => order.MerchantId == merchantId && order.Totals == TotalsMeaning.InQuestion)
            .Select(order => order.Reference!)
            .ToListAsync();
        return [.. references.Select(DayTotals.DayOf).Distinct().Order()];
    });

    /// <summary>The oldest first. Any beyond the limit follow once these are answered.</summary>
    public Task<List<OrderInQuestion>> NamesakesInQuestion(Caller caller) => database.Read(caller, db => db
        .WithNamesakeInQuestion(caller.MerchantForStock())
        .OrderBy(order => order.Id)
        .Take(MaxAskedAtOnce)
        .Select(order => new OrderInQuestion(order.Id, order.Reference!, order.Lines.All(line => line.Quantity < 0)))
        .ToListAsync());

    /// <returns>Null if nothing waits for a match.</returns>
    public Task<UnmatchedShare?> Share(Caller caller) => database.Read(caller, async db =>
    {
        var merchantId = caller.MerchantForStock();
        var items = db.ItemsOf(merchantId);
        var waiting = await items
            .Where(item => item.Status == MatchStatus.Unmatched && item.Portions != 0)
            .Where(
                item =>
                    item.DishItemId == null || items.Any(dish => dish.Id == item.DishItemId && dish.ProductId != null))
            .Select(item => (int?)item.Id)
            .ToListAsync();
        if (waiting is [])
        {
            return null;
        }

        var sold = await (await db.LastWeekOfOtherTills(merchantId))
            .GroupBy(line => line.ItemId)
            .Select(lines => new { ItemId = lines.Key, Portions = lines.Sum(line => (long)line.Quantity) })
            .ToListAsync();
        var unmatched = sold.IntersectBy(waiting, item => item.ItemId).Sum(item => item.Portions);
        return new UnmatchedShare(
            waiting.Count,
            unmatched == 0 ? null : 100m * unmatched / sold.Sum(item => item.Portions));
    });

    private static bool IsListed(TillItem item, TillItem? dish) =>
        (item.Status != MatchStatus.Unmatched || item.Portions != 0) && dish is null or { Status: MatchStatus.Matched };

    private static IReadOnlyList<Modifier> OptionsOf(Product? dish, Dictionary<int, Product> dishes) =>
        dish is null ? [] : new DishOptions(dish, dishes).All;

    private static MatchTarget Matched(TillItem item, Product? on, Dictionary<int, Product> dishes)
    {
        var dish = dishes.GetValueOrDefault(item.ProductId ?? 0);
        var modifier = OptionsOf(on ?? dish, dishes).FirstOrDefault(each => each.Id == item.ModifierId)?.Name;
        var name = dish is null
            ? modifier ?? "A modifier that has been deleted"
            : OrderLine.Describe(dish.Name, modifier is null ? [] : [modifier]);
        return new MatchTarget(name, item.ProductId, item.ModifierId);
    }
}
