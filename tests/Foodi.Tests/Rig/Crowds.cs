using Foodi.Domain.Drivers;

namespace Foodi.Tests.Rig;

internal static class Crowds
{
    /// <summary>Puts many drivers online at once, past the door.</summary>
    /// <returns>Where each is, by id.</returns>
    public static async Task<Dictionary<int, Position>> PlaceDrivers(this Kitchen kitchen, IEnumerable<Position> positions)
    {
        var now = kitchen.Clock.GetUtcNow();
        var drivers = positions
            .Select((at, n) => (At: at, Driver: new Driver(new($"Driver {n}", $"L{n}", $"P{n}", VehicleType.Car))))
            .ToList();
        await using var db = kitchen.Get<Database>().Open();
        drivers.ForEach(placed => db.Add(placed.Driver).Entity.GoOnline(now));
        await db.SaveChangesAsync();
        drivers.ForEach(placed => db.Add(new Whereabouts(placed.Driver.Id)).Entity.See(new Sighting(placed.At, now)));
        await db.SaveChangesAsync();
        return drivers.ToDictionary(placed => placed.Driver.Id, placed => placed.At);
    }
}
