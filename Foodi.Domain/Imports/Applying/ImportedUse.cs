using Foodi.Domain.Menu;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Imports.Applying;

/// <summary>
/// Takes what imported orders used out of stock, each sale at its own moment, and finds what each dish cost.
/// </summary>
internal sealed class ImportedUse(Cookbook cookbook, Tally tally)
{
    private readonly Dictionary<Product, List<int>> soldByDish = [];
    private readonly List<(ImportedDish Dish, DateTimeOffset At)> sold = [];
    private decimal[] costs = [];

    public void Add(ImportedOrder order)
    {
        foreach (var dish in order.Dishes)
        {
            soldByDish.TryAdd(dish.Product, []);
            soldByDish[dish.Product].Add(sold.Count);
            sold.Add((dish, order.PlacedAt));
        }
    }

    /// <returns>What each dish cost, in the order in which they were added.</returns>
    public async Task<decimal[]> Take(LedgerWriter ledger)
    {
        costs = new decimal[sold.Count];
        var needs =
            from dish in soldByDish
            from need in cookbook.Portion(dish.Key)
            where cookbook.Pantry[need.IngredientId].HoldsStock
            group (Sold: dish.Value, Each: need.Amount) by need.IngredientId;
        foreach (var dishes in needs)
        {
            var used = dishes.SelectMany(dish => dish.Sold, (dish, index) => new Use(index, dish.Each)).ToList();
            used.Sort((one, other) => one.Sold - other.Sold);
            await Take(ledger, cookbook.Pantry[dishes.Key], used);
        }

        return costs;
    }

    private async Task Take(LedgerWriter ledger, Ingredient ingredient, List<Use> used)
    {
        var sales = used.ConvertAll(use =>
            new SalePart(sold[use.Sold].Dish.Product.Id, -(use.Each * sold[use.Sold].Dish.Quantity), sold[use.Sold].At));
        var (before, hadOnlyOpening) =
            (ingredient.OnHand, ingredient.MovementCount == 1 && sales[0].At < ingredient.LastMovedAt);
        var saleCosts = await ledger.EnterSales(ingredient, sales);
        foreach (var (i, use) in used.Index())
        {
            costs[use.Sold] -= saleCosts[i];
        }

        var taken = before - ingredient.OnHand;
        if (taken > Quantity.Zero && ingredient.OnHand < Quantity.Zero && !ingredient.NeverBlocks)
        {
            tally.Shortages.Add(Shortage.Of(ingredient, taken, []) with { Available = before });
        }

        if (taken.Millionths < -sales.Sum(sale => sale.Amount.Millionths))
        {
            tally.Notes.Add("These have been counted since, so the earlier sales do not lower them again", ingredient.Name);
        }
        else if (hadOnlyOpening)
        {
            tally.Notes.Add(
                "The sales lower the opening stock of these, although they are older. If it allows for them, count first",
                ingredient.Name);
        }
    }

    /// <param name="Sold">The index of the dish that was sold.</param>
    private readonly record struct Use(int Sold, Quantity Each);
}
