namespace Foodi.Domain.Merchants;

internal sealed record SetUpRequest(
    string? Restaurant,
    string? RestaurantEmail,
    string? Currency,
    string? TimeZone,
    UserRequest Owner);

internal interface IInstaller
{
    /// <summary>Creates both or neither, and only ever once.</summary>
    Task<Result<Account>> Install(Merchant first, NewAccount owner);
}

/// <summary>
/// Creates the first restaurant and its owner, who is also the admin. The set-up link is the permission.
/// </summary>
internal sealed class SetUpFoodi(IInstaller installer) : IUseCase
{
    public static Conflict AlreadyDone { get; } = new("already_set_up", "Foodi has already been set up.");

    public async Task<Result<Account>> Run(SetUpRequest request)
    {
        var faults = new Faults();
        var merchant = new Merchant(
            faults.Text("restaurant", request.Restaurant),
            faults.Email("restaurant_email", request.RestaurantEmail),
            faults.CurrencyOf("currency", request.Currency),
            faults.TimeZoneOf("time_zone", request.TimeZone));
        var owner = request.Owner.Read(faults) with { Role = Role.Admin };
        return faults.Any ? faults.Refuse() : await installer.Install(merchant, owner);
    }
}
