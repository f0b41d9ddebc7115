using Foodi.Domain.Stock;

namespace Foodi.Domain.Buying;

/// <summary>Keeps the prices of offers in step with the ledger when a delivery is corrected or struck out.</summary>
internal sealed class OfferPricePolicy(IBuyingBook book) : IPolicy
{
    public async Task React(IReadOnlyList<IDomainEvent> events, Stamp by)
    {
        foreach (var ingredientId in events.OfType<DeliveryAmended>().Select(amended => amended.IngredientId).Distinct())
        {
            await (await OfferList.Open(book, ingredientId))!.FollowAfresh();
        }
    }
}
