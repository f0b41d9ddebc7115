namespace Foodi.Domain.Measures;

/// <summary>A point on the earth, in degrees.</summary>
public sealed record Position(double Lat, double Lng)
{
    /// <summary>No two points are further apart.</summary>
    internal const int FurthestKm = 20_016;

    private const double EarthRadiusKm = 6371.0088;

    /// <summary>Along the great circle, by the haversine formula.</summary>
    internal double KmTo(Position other)
    {
        var across = Math.Cos(double.DegreesToRadians(Lat)) * Math.Cos(double.DegreesToRadians(other.Lat));
        var haversine = Haversine(other.Lat - Lat) + (across * Haversine(other.Lng - Lng));
        return 2 * EarthRadiusKm * Math.Asin(Math.Min(1, Math.Sqrt(haversine)));

        static double Haversine(double degrees) => Math.Pow(Math.Sin(double.DegreesToRadians(degrees) / 2), 2);
    }

    /// <summary>A box that holds every point within so many kilometres.</summary>
    internal Box Around(double km)
    {
        // A metre more, so that rounding cannot shut out a point on the edge.
        var angle = (km + 0.001) / EarthRadiusKm;
        var (south, north) = (Lat - double.RadiansToDegrees(angle), Lat + double.RadiansToDegrees(angle));
        if (south <= -90 || north >= 90)
        {
            return new Box(south, north, -180, 180);
        }

        // The circle is widest poleward of its centre, so dividing the angle by the cosine would fall short.
        var sine = Math.Sin(angle) / Math.Cos(double.DegreesToRadians(Lat));
        var half = double.RadiansToDegrees(Math.Asin(Math.Min(1, sine)));
        return new Box(south, north, Math.IEEERemainder(Lng - half, 360), Math.IEEERemainder(Lng + half, 360));
    }
}

/// <summary>One that crosses the 180th meridian has a greater <see cref="West"/> than <see cref="East"/>.</summary>
internal sealed record Box(double South, double North, double West, double East);
