using Foodi.Domain.Stock;
using Foodi.Domain.Stock.Restating;

namespace Foodi.Domain.Buying;

/// <summary>
/// A delivery with no price is entered at what its pack costs today. This gives it the price that the pack had at its
/// own moment, when it is late itself or when a delivery before it changes.
/// </summary>
internal sealed class PackPricePolicy(IBuyingBook book) : IPolicy
{
    public async Task React(IReadOnlyList<IDomainEvent> events, Stamp by)
    {
        if (events.OfType<DeliveryBackdated>().ToList() is not [_, ..] changes)
        {
            return;
        }

        var from = new[] { changes.Min(change => change.At), Restatement.HorizonAt(by.At) }.Max();
        var unpriced = (await book.StandingDeliveries([.. changes.Select(change => change.IngredientId).Distinct()], from))
            .Where(delivery => delivery.Terms?.PricedBy is not null && delivery.Moment >= from)
            .ToLookup(delivery => delivery.IngredientId);

        // One writer, because it has to see what it has appended to a batch that has several of these ingredients.
        var repriced = await LedgerWriter.Run(book.Stock, by, async ledger =>
        {
            foreach (var deliveries in unpriced)
            {
                await Reprice(ledger, deliveries.Key, deliveries);
            }

            return unpriced;
        });
        if (repriced.Refusal is { } refusal)
        {
            throw new OverflowException(refusal.Message);
        }
    }

    private async Task Reprice(LedgerWriter ledger, int ingredientId, IEnumerable<Movement> deliveries)
    {
        var offers = (await OfferList.Open(book, ingredientId))!;
        var paid = PricePaid.Among(await book.StandingDeliveries([ingredientId], DateTimeOffset.MinValue));
        List<(Movement, decimal)> costs =
        [
            .. from delivery in deliveries
               let pack = offers.PackAt(delivery, paid)
               where pack is not null
               select (delivery, pack.CostOf(delivery.Amount)),
        ];
        if (costs is not [])
        {
            await ledger.Reprice(offers.Ingredient, costs);
        }
    }
}
