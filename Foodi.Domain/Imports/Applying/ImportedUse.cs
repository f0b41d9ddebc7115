using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Menu;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Imports.Applying;

/// <summary>
/// Sums what imported orders took into one movement for each ingredient and day. A movement for each order would keep
/// the tills waiting many times as long. A day is cut wherever a count fell in it, since only what came after moves stock.
/// </summary>
/// <param name="openCounts">By ingredient, when it was written on a count sheet that is not confirmed yet.</param>
internal sealed class ImportedUse(Pantry pantry, TimeZoneInfo zone, ILookup<int, DateTimeOffset> openCounts)
{
    private readonly Dictionary<Product, List<(Ingredient Ingredient, Quantity Each, decimal Cost)>> portions = [];
    private readonly Dictionary<(Ingredient Ingredient, DateOnly Day, int CountsBefore), Sum> sums = [];

    public Conflict? Objection => sums
        .GroupBy(sum => sum.Key.Ingredient, sum => sum.Value)
        .FirstOrDefault(used => !Valuation.CanHold(
            used.Key.OnHand - Quantity.Capped(used.Sum(sum => sum.Millionths)),
            used.Sum(sum => sum.Cost)))?.Key is { } ingredient
        ? new Conflict(
            "out_of_range",
            $"These sales take more {ingredient.Name} than Foodi can record. Check its recipes.")
        : null;

    public decimal CostOf(Product dish) => PortionOf(dish).Sum(part => part.Cost);

    public void Add(ImportedOrder order)
    {
        var (at, day) = (order.PlacedAt, DateOnly.FromDateTime(TimeZoneInfo.ConvertTime(order.PlacedAt, zone).DateTime));
        foreach (var dish in order.Dishes)
        {
            foreach (var (ingredient, each, cost) in PortionOf(dish.Product))
            {
                var countsBefore =
                    (ingredient.WasCountedAfter(at) ? 0 : 1) + openCounts[ingredient.Id].Count(counted => counted < at);
                var sum = sums.GetValueOrDefault((ingredient, day, countsBefore));
                sums[(ingredient, day, countsBefore)] = new Sum(
                    sum.Millionths + ((decimal)each.Millionths * dish.Quantity),
                    sum.Cost + (cost * dish.Quantity),
                    sum.Latest > at ? sum.Latest : at);
            }
        }
    }

    /// <returns>What there was too little of.</returns>
    public List<Shortage> Take(Notes notes, Stamp by)
    {
        List<Shortage> shortages = [];
        foreach (var used in sums.OrderBy(sum => sum.Value.Latest).GroupBy(sum => sum.Key.Ingredient, sum => sum.Value))
        {
            var ingredient = used.Key;
            var needed =
                Quantity.Capped(used.Where(sum => !ingredient.WasCountedAfter(sum.Latest)).Sum(sum => sum.Millionths));
            if (needed > Quantity.Zero && !ingredient.CanSupply(needed))
            {
                shortages.Add(Shortage.Of(ingredient, needed, []));
            }

            if (ingredient.WasCountedAfter(used.First().Latest))
            {
                notes.Add("These have been counted since, so the earlier sales do not lower them again", ingredient.Name);
            }
            else if (ingredient.MovementCount == 1 && used.First().Latest < ingredient.LastMovedAt)
            {
                notes.Add(
                    "The sales lower the opening stock of these, although they are older. If it allows for them, count first",
                    ingredient.Name);
            }

            var sales = used.Select(sum => new EarlierSale(Quantity.Capped(sum.Millionths), sum.Cost, sum.Latest));
            ingredient.SellEarlier(sales, by);
        }

        return shortages;
    }

    private List<(Ingredient Ingredient, Quantity Each, decimal Cost)> PortionOf(Product dish) =>
        portions.TryGetValue(dish, out var known) ? known : portions[dish] =
        [
            .. from need in dish.PortionWith([], pantry)
               let ingredient = pantry[need.IngredientId]
               where ingredient.HoldsStock
               select (ingredient, need.Amount, ingredient.WorthOf(need.Amount)),
        ];

    private readonly record struct Sum(decimal Millionths, decimal Cost, DateTimeOffset Latest);
}
