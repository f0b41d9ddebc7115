namespace Foodi.Domain.Tests.Measures;

public sealed class PositionTests
{
    [Theory]
    [InlineData(0, 0, 0, 1, 111.2)]
    [InlineData(0, 179.5, 0, -179.5, 111.2)]
    [InlineData(89, 0, 89, 180, 222.4)]
    [InlineData(0, 0, 0, 180, 20015.1)]
    [InlineData(60, 0, 60, 90, 4604.5)]
    public void Distance_follows_the_great_circle(double lat, double lng, double otherLat, double otherLng, double km) =>
        Assert.Equal(km, new Position(lat, lng).KmTo(new Position(otherLat, otherLng)), precision: 1);

    [Fact]
    public void A_box_holds_every_point_of_its_circle()
    {
        var dice = new Random(1);
        for (var n = 0; n < 100_000; n++)
        {
            var (centre, point) = (Anywhere(), Anywhere());

            var (south, north, west, east) = centre.Around(centre.KmTo(point));

            Assert.InRange(point.Lat, south, north);
            Assert.True(west <= east ? point.Lng >= west && point.Lng <= east : point.Lng >= west || point.Lng <= east);
        }

        Position Anywhere() => new((dice.NextDouble() * 180) - 90, (dice.NextDouble() * 360) - 180);
    }
}
