namespace Foodi.Domain.Drivers;

internal sealed record PingFields(
    decimal? Lat = null,
    decimal? Lng = null,
    decimal? Heading = null,
    decimal? SpeedKmh = null,
    decimal? BatteryPct = null)
{
    public const int MaxSpeedKmh = 300;

    public Sighting Read(FieldErrors errors, DateTimeOffset now) => new(
        errors.PositionOf(Lat, Lng),
        now,
        Heading is null ? null : errors.Between("heading", Heading, 0, 360),
        SpeedKmh is null ? null : errors.Between("speed_kmh", SpeedKmh, 0, MaxSpeedKmh),
        BatteryPct is null ? null : errors.Between("battery_pct", BatteryPct, 0, 100));
}

/// <summary>Keeps the latest sighting of each driver. It is no part of any merchant's books, and has no door.</summary>
internal interface IPingWriter
{
    Task Keep(int driverId, Sighting sighting);
}

internal sealed class Ping(IPingWriter writer, TimeProvider clock) : IUseCase
{
    public async Task<Result<Sighting>> Run(Caller caller, PingFields fields)
    {
        if (caller.DriverId is not { } driverId)
        {
            return new Forbidden();
        }

        var errors = new FieldErrors();
        var sighting = fields.Read(errors, clock.GetUtcNow());
        if (errors.Any)
        {
            return errors.Refuse();
        }

        await writer.Keep(driverId, sighting);
        return sighting;
    }
}
