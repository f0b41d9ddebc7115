namespace Foodi.Tests.Rig;

internal sealed record Courier(int Id, ApiClient Api)
{
    public async Task<string> Status() => (string)(await Api.Get("drivers/me")).Data["status"]!;
}

/// <summary>The admin's side of a group of restaurants, driven through the API.</summary>
internal sealed class Fleet(Kitchen kitchen, ApiClient admin)
{
    private int drivers;

    public ApiClient Admin => admin;

    /// <summary>Puts the kitchen on the equator at 0° east, where a hundredth of a degree is 1.112 km.</summary>
    public static async Task<Fleet> Of(Kitchen kitchen)
    {
        var fleet = new Fleet(kitchen, await kitchen.AdminApi());
        await fleet.Admin.Put("merchants/1", new { default_address = AddressAt(0, 0) });
        return fleet;
    }

    public static object AddressAt(double lat, double lng) =>
        new { line1 = "1 Quay", city = "Port", country = "PT", lat, lng };

    public async Task<int> Register(string name = "Noodle Bar", string email = "noodles@example.com") =>
        (int)(await admin.Post(
            "merchants",
            new { business_name = name, contact_email = email, currency = "EUR" })).Data["id"]!;

    /// <summary>Offline, and never seen.</summary>
    public async Task<Courier> Hire(int vehicle = 2)
    {
        var n = Interlocked.Increment(ref drivers);
        var fields = new
        {
            full_name = $"Driver {n}",
            license_no = $"L-{n}",
            vehicle_plate = $"P-{n}",
            vehicle_type_id = vehicle,
        };
        var id = (int)(await admin.Post("drivers", fields)).Data["id"]!;
        return new Courier(
            id,
            new ApiClient(kitchen.Address, (string)(await admin.Post($"drivers/{id}/tokens")).Data["token"]!));
    }

    public async Task<Courier> Online(double lat = 0, double lng = 0, int vehicle = 2)
    {
        var courier = await Hire(vehicle);
        Assert.Equal(200, (await courier.Api.Post("drivers/me/online", new { lat, lng })).Status);
        return courier;
    }

    /// <summary>Sells a Burger, and asks for it to be delivered.</summary>
    public async Task<ApiAnswer> Deliver(Restaurant? from = null, int? driver = null, bool wait = false)
    {
        from ??= kitchen;
        var order = await from.Sell(from.Burger, 1);
        return await new ApiClient(kitchen.Address, await from.Token("deliveries:write"))
            .Post(
                $"orders/{order.Id}/delivery",
                new { address = "7 Hill Road", phone = "+1 555 0100", driver_id = driver, wait });
    }
}
