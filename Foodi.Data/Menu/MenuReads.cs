using Foodi.Data.Stock;
using Foodi.Domain.Menu;
using Foodi.Domain.Stock;

namespace Foodi.Data.Menu;

internal static class MenuReads
{
    public static IQueryable<Product> DishesOf(this FoodiDb db, int merchantId) =>
        db.Set<Product>().Where(dish => dish.MerchantId == merchantId);

    /// <summary>Dishes that have been read, with the dishes in them and the merchant's whole stock.</summary>
    public static async Task<Cookbook> CookbookFor(this FoodiDb db, int merchantId, IReadOnlyList<Product> dishes)
    {
        var known = dishes.ToDictionary(dish => dish.Id);
        var all = await Cookbook.WithParts(known.Keys, async ids =>
        {
            var unknown = ids.Except(known.Keys).ToList();
            var found = unknown.Count == 0
                ? []
                : await db.DishesOf(merchantId).Where(dish => unknown.Contains(dish.Id)).ToListAsync();
            found.ForEach(dish => known[dish.Id] = dish);
            return known;
        });

        // Stock comes last: ingredients are never deleted, so whatever the recipes name is found afterwards.
        return new Cookbook(all, new Pantry(await db.StockOf(merchantId)));
    }
}
