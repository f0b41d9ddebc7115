using System.Globalization;
using System.Numerics;
using Foodi.Data.Drivers;
using Foodi.Domain.Drivers;
using Foodi.Web.Api;
using Microsoft.AspNetCore.Mvc;

namespace Foodi.Web.Drivers;

/// <summary>Taken as text, so that a wrong number is refused under its own name.</summary>
internal sealed class NearbyQuery
{
    [FromQuery(Name = "lat")]
    public string? Lat { get; init; }

    [FromQuery(Name = "lng")]
    public string? Lng { get; init; }

    [FromQuery(Name = "radius_km")]
    public string? RadiusKm { get; init; }

    [FromQuery(Name = "vehicle_type_id")]
    public string? VehicleTypeId { get; init; }

    [FromQuery(Name = "limit")]
    public string? Limit { get; init; }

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
