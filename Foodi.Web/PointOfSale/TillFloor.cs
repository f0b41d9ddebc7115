using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Service;

namespace Foodi.Web.PointOfSale;

/// <summary>All that every till of a restaurant shows, read once for each change.</summary>
public sealed class TillFloor
{
    internal TillFloor(MerchantSummary merchant, IReadOnlyList<ProductSummary> menu, List<TabSummary> tabs) =>
        (Merchant, Menu, Dishes, Tabs) = (merchant, menu, menu.ToDictionary(dish => dish.Id), tabs);

    internal MerchantSummary Merchant { get; }

    internal IReadOnlyList<ProductSummary> Menu { get; }

    internal IReadOnlyDictionary<int, ProductSummary> Dishes { get; }

    /// <summary>Those that are open.</summary>
    internal List<TabSummary> Tabs { get; }

    internal TabSummary? TabWith(int? id) => Tabs.Find(tab => tab.Id == id);
}
