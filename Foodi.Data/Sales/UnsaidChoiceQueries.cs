using Foodi.Data.Menu;
using Foodi.Domain.Menu;
using Foodi.Domain.Orders;
using Foodi.Domain.Sales.Matching;

namespace Foodi.Data.Sales;

/// <summary>Another till's item that was sold without a choice which its dish requires, such as its size.</summary>
internal sealed record UnsaidChoice(int ItemId, string Name, int ProductId, string Group, long Portions);

internal sealed class UnsaidChoiceQueries(Database database) : IQuery
{
    /// <summary>Only choices that change what is taken, and only items that have not been given one for this case.</summary>
    public Task<List<UnsaidChoice>> All(Caller caller) => database.Read<List<UnsaidChoice>>(caller, async db =>
    {
        var merchantId = caller.MerchantForStock();
        var items = await db.ItemsOf(merchantId).ToDictionaryAsync(item => item.Id);
        var dishes = items.Count == 0 ? [] : await db.DishesOf(merchantId).ToDictionaryAsync(dish => dish.Id);
        var modifiersOf = items.Values.ToLookup(item => item.DishItemId);
        var asking = (
            from item in items.Values
            where item is { DishItemId: null, ProductId: not null, ModifierId: null }
            let options = new DishOptions(dishes[item.ProductId!.Value], dishes)
            where options.Required.Any(choice => MayBeUnsaid(item, choice, modifiersOf[item.Id]))
            select (item.Id, options)).ToDictionary();
        var ids = asking.Keys.ToList();
        var sold = ids is [] ? [] : await db.Set<Order>()
            .Where(order => order.MerchantId == merchantId && order.VoidedAt == null)
            .SelectMany(order => order.Lines)
            .Where(line => line.ItemId != null && EF.Parameter(ids).Contains(line.ItemId.Value) && line.Quantity > 0)
            .GroupBy(line => new { line.ItemId, line.Options })
            .Select(lines => new { lines.Key, Portions = lines.Sum(line => (long)line.Quantity) })
            .ToListAsync();
        return
        [
            .. from lines in sold
               let item = items[lines.Key.ItemId!.Value]
               let unsaid = GroupUnsaid(asking[item.Id], [.. StoredLists.ReadOptions(lines.Key.Options).Select(id => items[id])])
               where unsaid is not null
               group (unsaid, lines.Portions) by item into alike
               let portions = alike.Sum(each => each.Portions)
               orderby portions descending, alike.Key.Id
               select new UnsaidChoice(alike.Key.Id, alike.Key.Name, alike.Key.ProductId!.Value, alike.First().unsaid, portions),
        ];
    });

    // The items' own counts spare reading the lines of a dish whose every portion has had its choice.
    private static bool MayBeUnsaid(TillItem dish, RequiredChoice choice, IEnumerable<TillItem> modifiers) =>
        choice.Among.Exists(one => one.Details.ChangesRecipe)
        && dish.Portions != modifiers
            .Where(item => choice.Among.Exists(one => one.Id == item.ModifierId))
            .Sum(item => item.Portions);

    // A modifier that matches nothing yet may be the choice, and is asked about already.
    private static string? GroupUnsaid(DishOptions options, List<TillItem> modifiers)
    {
        var chosen = options.All.Where(option => modifiers.Exists(item => item.ModifierId == option.Id)).ToList();
        return modifiers.Exists(item => item.Status == MatchStatus.Unmatched)
            ? null
            : options.Open(chosen).FirstOrDefault(choice => choice.Among.Exists(one => one.Details.ChangesRecipe))?.Group;
    }
}
