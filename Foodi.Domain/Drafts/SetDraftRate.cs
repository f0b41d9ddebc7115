namespace Foodi.Domain.Drafts;

/// <param name="Rate">What one of the paper's currency is in the restaurant's.</param>
[StoredName("DraftRate")]
internal sealed record DraftRate(int DraftId, decimal? Rate);

/// <summary>Keeps the exchange rate with a draft in another currency.</summary>
internal sealed class SetDraftRate(IDoor<IDraftBook> door) : IUseCase
{
    private const decimal MaxRate = 1_000_000;

    public async Task<Result<decimal>> Run(Caller caller, DraftRate given) => caller.May(Permissions.InventoryWrite)
        ? await door.Write(new WriteRequest(caller, given), (book, _) => Decide(book, given), rate => rate)
        : new Forbidden();

    private static async Task<Result<decimal>> Decide(IDraftBook book, DraftRate given)
    {
        if (await book.Find(given.DraftId) is not { } draft)
        {
            return new NotFound("draft");
        }

        var errors = new FieldErrors();
        var rate = Math.Round(errors.Between("rate", given.Rate, 1 / MaxRate, MaxRate), Currency.CostDecimals);
        if ((draft.ObjectionToEntering ?? errors.Refusal) is { } refusal)
        {
            return refusal;
        }

        draft.SetRate(rate);
        return rate;
    }
}
