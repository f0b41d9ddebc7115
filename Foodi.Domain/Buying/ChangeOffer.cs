namespace Foodi.Domain.Buying;

/// <summary>The steps on an offer that take no fields.</summary>
internal sealed class ChangeOffer(IDoor<IBuyingBook> door) : IUseCase
{
    public Task<Result<OfferSummary>> Prefer(Caller caller, int ingredientId, int id) =>
        Run(caller, ingredientId, id, (offers, offer) => offers.Prefer(offer));

    public Task<Result<OfferSummary>> Delete(Caller caller, int ingredientId, int id) =>
        Run(caller, ingredientId, id, (offers, offer) => offers.Remove(offer));

    private static async Task<Result<OfferSummary>> Decide(
        IBuyingBook book,
        int ingredientId,
        int id,
        Action<OfferList, Offer> change)
    {
        if (await OfferList.Open(book, ingredientId) is not { } offers || offers.Find(id) is not { } offer)
        {
            return new NotFound("offer");
        }

        change(offers, offer);
        return OfferSummary.Of(offer, offers.Ingredient);
    }

    private async Task<Result<OfferSummary>> Run(
        Caller caller,
        int ingredientId,
        int id,
        Action<OfferList, Offer> change) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new WriteRequest(caller, id),
                (book, _) => Decide(book, ingredientId, id, change),
                done => done)
            : new Forbidden();
}
