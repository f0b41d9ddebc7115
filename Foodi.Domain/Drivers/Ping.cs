namespace Foodi.Domain.Drivers;

internal sealed record PingFields(
    decimal? Lat = null,
    decimal? Lng = null,
    decimal? Heading = null,
    decimal? SpeedKmh = null,
    decimal? BatteryPct = null)
{
    public const int MaxSpeedKmh = 300;

    public Sighting Read(Faults faults, DateTimeOffset now) => new(
        faults.PositionOf(Lat, Lng),
        now,
        Heading is null ? null : faults.Between("heading", Heading, 0, 360),
        SpeedKmh is null ? null : faults.Between("speed_kmh", SpeedKmh, 0, MaxSpeedKmh),
        BatteryPct is null ? null : faults.Between("battery_pct", BatteryPct, 0, 100));
}

/// <summary>Keeps the latest sighting of each driver. It is no part of any merchant's books, and has no door.</summary>
internal interface ISightings
{
    Task Keep(int driverId, Sighting sighting);
}

internal sealed class Ping(ISightings sightings, TimeProvider clock) : IUseCase
{
    public async Task<Result<Sighting>> Run(Caller caller, PingFields fields)
    {
        if (caller.DriverId is not { } driverId)
        {
            return new Forbidden();
        }

        var faults = new Faults();
        var sighting = fields.Read(faults, clock.GetUtcNow());
        if (faults.Any)
        {
            return faults.Refuse();
        }

        await sightings.Keep(driverId, sighting);
        return sighting;
    }
}
