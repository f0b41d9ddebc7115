using Foodi.Domain.Forecasts;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Buying;

/// <param name="InventoryItemIds">Which suggestions to take. Those that are due, if left out.</param>
[StoredName("SuggestedOrder")]
internal sealed record SuggestedOrder(IReadOnlyList<int>? InventoryItemIds = null);

/// <summary>Makes one draft per supplier. Drafts count as on order, so a second press finds nothing left to buy.</summary>
internal sealed class OrderSuggested(IDoor<IBuyingBook> door, IForecaster forecaster) : IUseCase
{
    private const int MaxIngredients = 2000;

    public async Task<Result<List<PurchaseOrderSummary>>> Run(Caller caller, SuggestedOrder request, string? key = null)
    {
        if (!caller.May(Permissions.InventoryWrite))
        {
            return new Forbidden();
        }

        if (request.InventoryItemIds?.Count > MaxIngredients)
        {
            return new Invalid("inventory_item_ids", $"Name at most {MaxIngredients:N0} ingredients.");
        }

        var forecasts = await forecaster.For(Caller.Foodi(caller.MerchantId));
        return await door.Write(
            new WriteRequest(caller, request, key),
            (book, by) => Decide(book, request.InventoryItemIds, forecasts, by),
            made => made.ConvertAll(Purchase.Summary));
    }

    private static async Task<Result<List<Purchase>>> Decide(
        IBuyingBook book,
        IReadOnlyList<int>? chosen,
        IReadOnlyDictionary<int, Forecast> forecasts,
        Stamp by)
    {
        var stock = await book.Stock.Find(chosen ?? forecasts.Keys);
        if (chosen?.Except(stock.Keys).ToList() is [var unknown, ..])
        {
            return new Invalid("inventory_item_ids", $"There is no ingredient {unknown}.");
        }

        var ingredients = stock.Values.Select(ingredient => IngredientSummary.Of(ingredient, book.Merchant.Currency));
        var taken =
            Suggestion.For(ingredients, await book.OpenOrders(), forecasts).Where(s => chosen is not null || s.IsDue);
        var number = await book.LastNumber();
        List<Purchase> made = [];
        foreach (var ofOne in taken.GroupBy(suggestion => suggestion.SupplierId))
        {
            var supplier = (await book.FindSupplier(ofOne.Key))!;
            var lines = ofOne.Select(s => new PurchaseLine(s.Ingredient.Id, s.Ingredient.Name, s.Pack, s.Packs));
            made.Add(new Purchase(new PurchaseOrder(supplier, ++number, lines, by), supplier));
            book.Add(made[^1].Order);
        }

        return made.Count > 0
            ? made
            : new Conflict("nothing_to_order", "Everything is either stocked or already on order.");
    }
}
