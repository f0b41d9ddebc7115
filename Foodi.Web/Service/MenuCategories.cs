using Foodi.Domain.Menu;

namespace Foodi.Web.Service;

internal static class MenuCategories
{
    public static string Of(ProductSummary dish) => dish.Category ?? "Dishes";

    /// <summary>
    /// As the owner has ordered them, and then as they were first used, which is how a menu is written.
    /// </summary>
    public static List<string> InOrder(IEnumerable<ProductSummary> menu, IEnumerable<string>? chosen)
    {
        var used = menu.OrderBy(dish => dish.Id).Select(Of).Distinct().ToList();
        return [.. (chosen ?? []).Intersect(used).Union(used)];
    }
}
