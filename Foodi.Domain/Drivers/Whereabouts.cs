namespace Foodi.Domain.Drivers;

/// <summary>What a driver's phone last reported.</summary>
internal sealed record Sighting(
    Position Position,
    DateTimeOffset At,
    decimal? Heading = null,
    decimal? SpeedKmh = null,
    decimal? BatteryPct = null);

/// <summary>
/// Where one driver was last seen. It is a row of its own, so that a ping never collides with a dispatch.
/// </summary>
internal sealed class Whereabouts(int driverId)
{
    public static readonly TimeSpan FreshFor = TimeSpan.FromMinutes(2);

    public int DriverId { get; private set; } = driverId;

    public double Lat { get; private set; }

    public double Lng { get; private set; }

    /// <summary>Null for a driver who has never been seen.</summary>
    public DateTimeOffset? SeenAt { get; private set; }

    public decimal? Heading { get; private set; }

    public decimal? SpeedKmh { get; private set; }

    public decimal? BatteryPct { get; private set; }

    public bool IsFresh(DateTimeOffset now) => SeenAt >= now - FreshFor && SeenAt <= now + FreshFor;

    public void See(Sighting sighting)
    {
        ((Lat, Lng), _, Heading, SpeedKmh, BatteryPct) = sighting;
        SeenAt = sighting.At;
    }
}
