namespace Foodi.Domain.Merchants;

/// <summary>Puts the first steps away for good, whether or not they are all done.</summary>
internal sealed class EndChecklist(IDoor<IMerchantBook> door) : IUseCase
{
    public async Task<Result<MerchantSummary>> Run(Caller caller) =>
        caller.May(Permissions.Manage)
            ? await door.Write(
                new WriteRequest(caller, nameof(EndChecklist)),
                (book, _) =>
                {
                    book.Merchant.EndChecklist();
                    return Task.FromResult<Result<Merchant>>(book.Merchant);
                },
                MerchantSummary.Of)
            : new Forbidden();
}
