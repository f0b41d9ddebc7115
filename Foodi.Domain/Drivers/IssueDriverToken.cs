namespace Foodi.Domain.Drivers;

[StoredName("DriverTokenRequest")]
internal sealed record DriverTokenRequest(int DriverId);

/// <param name="Token">Null in a replay, because the secret is kept nowhere.</param>
internal sealed record DriverToken(int Id, int DriverId, string? Token = null);

internal sealed class IssueDriverToken(IDoor<IDriverBook> door) : IUseCase
{
    public async Task<Result<DriverToken>> Run(Caller caller, int driverId, string? key = null)
    {
        if (!caller.MayAdminister(Permissions.DeliveriesWrite))
        {
            return new Forbidden();
        }

        var secret = ApiToken.NewSecret();
        var issued = await door.Write(
            new WriteRequest(caller, new DriverTokenRequest(driverId), key) { MerchantId = null },
            (book, by) => Decide(book, driverId, secret, by),
            token => new DriverToken(token.Id, driverId));
        return issued.IsRefused || issued.IsReplay ? issued : issued.Value with { Token = secret };
    }

    private static async Task<Result<ApiToken>> Decide(IDriverBook book, int driverId, string secret, Stamp by)
    {
        if (await book.Find(driverId) is not { } driver)
        {
            return new NotFound("driver");
        }

        var token = ApiToken.ForDriver(secret, driver.Id, driver.FullName, by);
        book.Add(token);
        return token;
    }
}
