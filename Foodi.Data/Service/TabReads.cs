using Foodi.Data.Merchants;
using Foodi.Domain.Orders;
using Foodi.Domain.Service;

namespace Foodi.Data.Service;

internal static class TabReads
{
    public static IQueryable<Tab> TabsOf(this FoodiDb db, int merchantId) =>
        db.Set<Tab>().Where(tab => tab.MerchantId == merchantId);

    public static async Task<List<TabSummary>> OpenTabsOf(this FoodiDb db, int merchantId) => await db.Summarise(
        merchantId,
        await db.TabsOf(merchantId).Where(tab => tab.SettledAt == null).OrderBy(tab => tab.Id).ToListAsync());

    public static async Task<List<TabSummary>> Summarise(this FoodiDb db, int merchantId, IReadOnlyList<Tab> tabs)
    {
        if (tabs.Count == 0)
        {
            return [];
        }

        List<int> ids = [.. tabs.Select(tab => tab.Id)];
        List<int> settled = [.. tabs.Where(tab => tab.SettledAt is not null).Select(tab => tab.Id)];
        var orders = await db.Set<Order>()
            .Where(order => order.TabId != null && ids.Contains(order.TabId.Value))
            .ToListAsync();
        var paid = settled is []
            ? []
            : await db.Set<Settlement>().Where(each => settled.Contains(each.TabId!.Value)).ToListAsync();
        var (rounds, settlements) = (orders.ToLookup(order => order.TabId), paid.ToLookup(each => each.TabId));
        var currency = await db.CurrencyOf(merchantId);
        return [.. tabs.Select(tab => TabSummary.Of(tab, rounds[tab.Id], settlements[tab.Id], currency))];
    }
}
