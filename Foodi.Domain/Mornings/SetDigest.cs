using Foodi.Domain.Merchants;

namespace Foodi.Domain.Mornings;

internal sealed class SetDigest(IDoor<IMerchantBook> door) : IUseCase
{
    /// <param name="at">A time on the restaurant's clock, or null for no digest.</param>
    public async Task<Result<MerchantSummary>> Run(Caller caller, TimeOnly? at) =>
        caller.May(Permissions.Manage)
            ? await door.Write(
                new WriteRequest(caller, new { at }),
                (book, _) =>
                {
                    book.Merchant.SendDigestAt(at);
                    return Task.FromResult<Result<Merchant>>(book.Merchant);
                },
                MerchantSummary.Of)
            : new Forbidden();
}
