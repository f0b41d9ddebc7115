using Foodi.Data.Forecasts;
using Foodi.Data.Menu;
using Foodi.Data.Merchants;
using Foodi.Data.Stock;
using Foodi.Domain.Menu;
using Foodi.Domain.Stock;

namespace Foodi.Data.Boards;

/// <summary>What the dashboard and the till show: all that is in use, as it stands.</summary>
internal sealed class BoardQueries(Database database, Forecaster forecaster) : IQuery
{
    /// <summary>What is out first, then what is low, then the rest; the emptiest first within each.</summary>
    public async Task<IReadOnlyList<StockLine>> Stock(Caller caller)
    {
        var (ingredients, dishes) = await Read(caller.MerchantForStock());
        var forecasts = await forecaster.For(caller, ingredients);
        var limited = dishes
            .OrderBy(dish => dish.PortionsLeft)
            .SelectMany(dish => dish.LimitedBy, (dish, limit) => (limit.IngredientId, Dish: dish))
            .ToLookup(pair => pair.IngredientId, pair => pair.Dish);
        return
        [
            .. from ingredient in ingredients
               orderby ingredient.IsOut descending, ingredient.IsLow descending,
                   ingredient.OnHand.AsPercentOf(ingredient.FullLevel), ingredient.Name
               select new StockLine(ingredient, [.. limited[ingredient.Id]], forecasts.GetValueOrDefault(ingredient.Id)),
        ];
    }

    public async Task<IReadOnlyList<ProductSummary>> Menu(Caller caller) =>
        (await Read(caller.MerchantFor(Permissions.OrdersWrite))).Dishes;

    /// <summary>Whether the restaurant has neither an ingredient nor a dish yet.</summary>
    public Task<bool> IsEmpty(Caller caller) => database.Read(async db =>
    {
        var merchantId = caller.MerchantFor(Permissions.InventoryRead);
        return !await db.IngredientsOf(merchantId).AnyAsync()
            && !await db.Set<Product>().AnyAsync(p => p.MerchantId == merchantId);
    });

    private Task<(List<IngredientSummary> Ingredients, List<ProductSummary> Dishes)> Read(int merchantId) =>
        database.Read(async db =>
        {
            var dishes = await db.Set<Product>()
                .Where(p => p.MerchantId == merchantId && p.Status == ProductStatus.Active)
                .OrderBy(p => p.SearchText)
                .ToListAsync();
            var cookbook = await db.CookbookFor(merchantId, dishes);
            var pricing = await db.PricingOf(merchantId);
            var currency = pricing.Currency;
            return (
                cookbook.Pantry.All.Select(i => IngredientSummary.Of(i, currency)).Where(i => i.HoldsStock).ToList(),
                dishes.ConvertAll(dish => ProductSummary.Of(dish, cookbook, pricing)));
        });
}
