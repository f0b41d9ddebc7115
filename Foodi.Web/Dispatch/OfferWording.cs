using Foodi.Data.Drivers;
using Foodi.Domain.Drivers;
using static MudBlazor.Icons.Material.Rounded;

namespace Foodi.Web.Dispatch;

internal static class OfferWording
{
    public static string Distance(this DriverOffer driver) => driver.Km switch
    {
        null => "",
        < 0.995 and var km => $"{Math.Round(km * 100) * 10:N0} m",
        var km => $"{km:N1} km",
    };

    public static string Icon(this DriverOffer driver) => driver.Vehicle switch
    {
        VehicleType.Bicycle => PedalBike,
        VehicleType.Motorcycle => TwoWheeler,
        _ => DirectionsCar,
    };
}
