using Foodi.Data.Door;
using Foodi.Data.Drivers;
using Foodi.Web.Screens.Parts;
using static Foodi.Tests.Api.RouteTests;

namespace Foodi.Tests.Drivers;

public sealed class DriverTests
{
    [Theory, EveryDatabase]
    public async Task A_driver_takes_the_allowed_steps_and_every_other_is_refused_naming_both_states(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        await kitchen.Receive(kitchen.Onion, 1000);
        var fleet = await Fleet.Of(kitchen);
        Dictionary<string, string> stateAfter = new()
        {
            ["online"] = "online",
            ["break"] = "on_break",
            ["offline"] = "offline",
            ["assign"] = "busy",
            ["suspend"] = "suspended",
            ["reinstate"] = "offline",
        };
        (string State, string[] Path, string[] Allowed)[] machine =
        [
            ("offline", [], ["online", "suspend"]),
            ("online", ["online"], ["break", "offline", "assign", "suspend"]),
            ("busy", ["online", "assign"], ["suspend"]),
            ("on_break", ["online", "break"], ["online", "offline", "suspend"]),
            ("suspended", ["suspend"], ["reinstate"]),
        ];

        foreach (var (state, path, allowed) in machine)
        {
            foreach (var (step, next) in stateAfter)
            {
                var driver = await fleet.Hire();
                foreach (var earlier in path)
                {
                    await Take(driver, earlier);
                }

                var answer = await Take(driver, step);

                var isAllowed = allowed.Contains(step);
                Assert.Equal((state, step, isAllowed ? next : state), (state, step, await driver.Status()));
                Assert.Equal((state, step, isAllowed), (state, step, answer.Status < 300));
                Assert.Equal(!isAllowed, answer.Refuses(state, next));
            }
        }

        Task<ApiAnswer> Take(Courier driver, string step) => step switch
        {
            "assign" => fleet.Deliver(driver: driver.Id),
            "suspend" or "reinstate" => fleet.Admin.Post($"drivers/{driver.Id}/{step}"),
            _ => driver.Api.Post($"drivers/me/{step}", new { lat = 0, lng = 0 }),
        };
    }

    [Theory, EveryDatabase]
    public async Task A_licence_and_a_plate_are_one_drivers_however_they_are_written_or_raced_for(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var admin = await kitchen.AdminApi();

        var raced =
            await Task.WhenAll(Enumerable.Range(0, 4).Select(n => admin.Post("drivers", Fields("ab-12", $"P{n}"))));

        Assert.Equal([201, 409, 409, 409], raced.Select(answer => answer.Status).Order());
        var plate = (string)raced.Single(answer => answer.Status == 201).Data["vehicle_plate"]!;
        Assert.Equal("duplicate_license", (await admin.Post("drivers", Fields("AB 12", "other"))).Code);
        Assert.Equal(
            "duplicate_plate",
            (await admin.Post("drivers", Fields("other", $"{plate.ToLowerInvariant()}-"))).Code);
        AssertHas(
            """{"license_no": "AB12", "status": "offline"}""",
            (await admin.Put("drivers/1", Fields("AB12", plate))).Data);
        Assert.Equal(["1"], (await admin.Get("drivers?search=ab12")).Each("id"));

        static object Fields(string license, string plate) =>
            new { full_name = "Rider", license_no = license, vehicle_plate = plate, vehicle_type_id = 1 };
    }

    [Fact]
    public async Task A_drivers_token_is_shown_once_and_kept_nowhere_and_keys_are_each_drivers_own()
    {
        await using var kitchen = await Kitchen.Open();
        var fleet = await Fleet.Of(kitchen);
        var (one, other) = (await fleet.Hire(), await fleet.Hire());

        var first = await fleet.Admin.Post("drivers/1/tokens", key: "k");
        var again = await fleet.Admin.Post("drivers/1/tokens", key: "k");

        Assert.Equal((201, 200, null), (first.Status, again.Status, again.Data["token"]));
        Assert.Equal(0L, await kitchen.Database.Sql("SELECT COUNT(*) FROM KeptAnswers WHERE instr(Json, 'foodi_')"));
        await one.Api.Post("drivers/me/online", new { lat = 1, lng = 1 }, "k");
        AssertHas(
            """{"id": 2, "status": "online"}""",
            (await other.Api.Post("drivers/me/online", new { lat = 1, lng = 1 }, "k")).Data);
    }

    [Theory, EveryDatabase]
    public async Task A_ping_is_checked_and_goes_through_while_the_door_is_shut(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var driver = await (await Fleet.Of(kitchen)).Online();
        var bad = new { lat = 90.1, lng = -181, heading = 361, speed_kmh = -1, battery_pct = 101 };
        Assert.Equal(
            ["lat", "lng", "heading", "speed_kmh", "battery_pct"],
            (await driver.Api.Post("drivers/me/ping", bad)).FaultyFields);
        Assert.Equal(["lat", "lng"], (await driver.Api.Post("drivers/me/online")).FaultyFields);

        await kitchen.Get<WriteQueues>().DisposeAsync();

        Assert.Equal(503, (await driver.Api.Post("drivers/me/offline")).Status);
        Assert.Equal(
            202,
            (await driver.Api.Post("drivers/me/ping", new { lat = "38.7", lng = -9.1, battery_pct = 80 })).Status);
        AssertHas("""{"lat": 38.7, "lng": -9.1, "stale": false}""", (await driver.Api.Get("drivers/me")).Data);
    }

    [Fact]
    public async Task A_ping_that_loses_a_deadlock_is_saved_on_a_later_try()
    {
        await using var kitchen = await Kitchen.Open(Db.PostgreSql);
        var driver = await (await Fleet.Of(kitchen)).Online();
        await kitchen.Database.Sql(
            """
            CREATE SEQUENCE tries;
            CREATE FUNCTION lose() RETURNS trigger LANGUAGE plpgsql
                AS $$ BEGIN IF nextval('tries') < 3 THEN RAISE deadlock_detected; END IF; RETURN NEW; END $$;
            CREATE TRIGGER lose BEFORE UPDATE ON "Whereabouts" FOR EACH ROW EXECUTE FUNCTION lose();
            """);

        Assert.Equal(202, (await driver.Api.Post("drivers/me/ping", new { lat = 38.7, lng = -9.1 })).Status);

        AssertHas("""{"lat": 38.7}""", (await driver.Api.Get("drivers/me")).Data);
        Assert.Equal(3L, await kitchen.Database.Sql("SELECT last_value FROM tries"));
    }

    [Theory, EveryDatabase]
    public async Task Nearby_offers_only_fresh_free_drivers_within_the_circle_nearest_first(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var fleet = await Fleet.Of(kitchen);
        var stale = await fleet.Online(0, 0);
        kitchen.Clock.Advance(TimeSpan.FromSeconds(121));
        var (far, near) = (await fleet.Online(0, 0.04), await fleet.Online(0.01, 0, vehicle: 3));
        await fleet.Online(0.04, 0.04);
        await (await fleet.Online()).Api.Post("drivers/me/break");

        var found = await Nearby("");

        Assert.Equal([$"{near.Id}", $"{far.Id}"], found.Each("id"));
        Assert.Equal(["1.112", "4.448"], found.Each("distance_km"));
        Assert.Equal([$"{far.Id}"], (await Nearby("&vehicle_type_id=2")).Each("id"));
        Assert.Equal("position_stale", (await fleet.Deliver(driver: stale.Id)).Code);
        await stale.Api.Post("drivers/me/ping", new { lat = 0, lng = 0 });
        Assert.Equal([$"{stale.Id}"], (await Nearby("&limit=1")).Each("id"));
        Assert.Equal(
            ["lat", "lng", "radius_km", "vehicle_type_id", "limit"],
            (await fleet.Admin.Get("admin/drivers/nearby?lat=NaN&radius_km=0&vehicle_type_id=4&limit=1.5")).FaultyFields);

        Task<ApiAnswer> Nearby(string more) => fleet.Admin.Get($"admin/drivers/nearby?lat=0&lng=0&radius_km=5{more}");
    }

    [Theory, EveryDatabase]
    public async Task Nearby_agrees_with_measuring_everyone_also_at_the_date_line_and_the_poles(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        Position[] centres = [new(-16.8, 179.99), new(-16.8, -180), new(89.9, 20), new(-90, 0), new(70, 10), new(0, 0)];
        var dice = new Random(3);
        var placed = await kitchen.PlaceDrivers(
            from centre in centres
            from _ in Enumerable.Range(0, 100)
            select new Position(
                Math.Clamp(centre.Lat + dice.NextDouble() - 0.5, -90, 90),
                Math.IEEERemainder(
                    centre.Lng + ((dice.NextDouble() - 0.5) * (Math.Abs(centre.Lat) > 80 ? 360 : 2)),
                    360)));

        foreach (var (centre, km, limit) in
            from centre in centres
            from km in new[] { 30, 60, 9000 }
            from limit in new[] { 3, 200 }
            select (centre, km, limit))
        {
            var found =
                await kitchen.Get<DriverQueries>().Nearby(kitchen.Admin, new NearbyRequest(centre, km, null, limit));

            var expected =
                placed.Where(d => centre.KmTo(d.Value) <= km).OrderBy(d => (centre.KmTo(d.Value), d.Key)).Take(limit);
            Assert.NotEmpty(found);
            Assert.Equal(expected.Select(driver => driver.Key), found.Select(near => near.Driver.Id));
        }
    }
}
