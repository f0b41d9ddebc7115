using System.Globalization;
using System.Numerics;
using Foodi.Data.Drivers;
using Foodi.Domain.Drivers;
using Foodi.Web.Api;
using Microsoft.AspNetCore.Mvc;

namespace Foodi.Web.Drivers;

/// <summary>Taken as text, so that a wrong number is refused under its own name.</summary>
internal sealed record NearbyQuery(
    [FromQuery(Name = "lat")] string? Lat,
    [FromQuery(Name = "lng")] string? Lng,
    [FromQuery(Name = "radius_km")] string? RadiusKm,
    [FromQuery(Name = "vehicle_type_id")] string? VehicleTypeId,
    [FromQuery(Name = "limit")] string? Limit)
{
    public NearbyRequest Read()
    {
        var errors = new FieldErrors();
        var request = new NearbyRequest(
            errors.PositionOf(Number<decimal>(Lat), Number<decimal>(Lng)),
            (double)errors.Between("radius_km", Number<decimal>(RadiusKm, whenMissing: 10), 0.001m, Position.FurthestKm),
            string.IsNullOrEmpty(VehicleTypeId) ? null : errors.VehicleOf(Number<int>(VehicleTypeId)),
            errors.Whole("limit", Number<int>(Limit, whenMissing: 20), 1, PageRequest.MaxSize));
        return errors.Any ? throw new BadRequestException(errors.Refuse()) : request;
    }

    private static T? Number<T>(string? text, T? whenMissing = null)
        where T : struct, INumber<T> =>
        string.IsNullOrEmpty(text) ? whenMissing
        : T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number
        : null;
}
