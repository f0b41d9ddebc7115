using Foodi.Domain.Forecasts;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Buying;

/// <summary>The whole packs that would refill an ingredient, after what is already on order has come.</summary>
/// <param name="IsDue">Worth ordering now: it is low, will not outlast the wait, or has room for a whole pack.</param>
public sealed record Suggestion(
    IngredientSummary Ingredient,
    Pack Pack,
    int SupplierId,
    Quantity OnOrder,
    int Packs,
    bool IsDue)
{
    /// <summary>
    /// Another supplier's offer, if one costs less for the same amount. A price of zero is one that nobody gave.
    /// </summary>
    internal OfferSummary? CheaperAmong(IEnumerable<OfferSummary> offers) => offers
        .Where(
            offer =>
                offer is { SupplierId: not null, UnitPrice: > 0 } && offer.UnitPrice < Pack.PriceOfOne(Ingredient.Unit))
        .MinBy(offer => offer.UnitPrice);

    internal int PacksOf(Pack other) => other.Covering(Ingredient.FullLevel - Ingredient.OnHand - OnOrder);

    internal static List<Suggestion> For(
        IEnumerable<IngredientSummary> ingredients,
        IEnumerable<PurchaseOrder> open,
        IReadOnlyDictionary<int, Forecast> forecasts)
    {
        var coming = open.SelectMany(order => order.Lines).ToLookup(line => line.IngredientId);
        return
        [
            .. from item in ingredients
               where item is { IsActive: true, Source: Source.Bought, Pack: not null, SupplierId: not null }
               let onOrder = Quantity.Capped(coming[item.Id].Sum(line => (decimal)line.Outstanding.Millionths))
               let room = item.FullLevel - item.OnHand - onOrder
               let packs = item.Pack!.Covering(room)
               where packs > 0
               let isDue = item.OnHand + onOrder - item.Threshold < Quantity.Trace
                   || room >= item.Pack!.Amount
                   || (onOrder == Quantity.Zero && forecasts.GetValueOrDefault(item.Id)?.IsPressing == true)
               orderby item.Name
               select new Suggestion(item, item.Pack!, item.SupplierId!.Value, onOrder, packs, isDue),
        ];
    }
}
