using Foodi.Domain.Imports;
using static Foodi.Tests.Rig.Paperwork;

namespace Foodi.Tests.Reports;

public sealed class RestaurantDayTests
{
    private const string Header = "order,date,dish,sold\n";

    [Theory, EveryDatabase]
    public async Task Sales_after_midnight_belong_to_the_day_before(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (api, friday) = (await kitchen.Api(), kitchen.NextNoon());
        var saved = await api.Put("merchants/1", new { day_starts_at = "04:00" });

        kitchen.Clock.AdvanceTo(friday.AddHours(11.5));
        await kitchen.Sell(kitchen.Burger, 2);
        kitchen.Clock.AdvanceTo(friday.AddHours(13.25));
        await kitchen.Sell(kitchen.Burger, 3);

        Assert.Equal("04:00", (string?)saved.Data["day_starts_at"]);
        Assert.Equal(5, Assert.Single(await kitchen.Reports.Sales(kitchen.Manager, DayOf(friday))).Sold);
        Assert.Equal(100, (await kitchen.UseOf(kitchen.Onion, DayOf(friday))).Expected.In(Unit.Gram));
        Assert.Equal($"{friday:yyyy-MM-dd}", (string?)(await api.Get("reports/sales")).Data["to"]);
    }

    [Theory, InlineData("04:00"), InlineData("00:00")]
    public async Task An_order_number_that_comes_again_that_evening_is_another_sale(string dayStartsAt)
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.SetDay(dayStartsAt);

        await kitchen.Import(ImportKind.Sales, Header + "87,2026-03-14 00:40,Burger,1\n");
        const string Evening = Header + "87,2026-03-14 21:10,Burger,1\n";
        var unasked = await kitchen.Import(ImportKind.Sales, Evening);
        var second = await kitchen.Import(ImportKind.Sales, Evening, "references=daily");

        Assert.Contains("many hours apart", Assert.Single(unasked.Faults).Message);
        Assert.Equal((1, 960), (second.Counts.Created, await kitchen.Level(kitchen.Onion)));
    }

    [Theory]
    [InlineData("00:00", "America/Los_Angeles")]
    [InlineData("00:00", "Asia/Tokyo")]
    [InlineData("04:00", "UTC")]
    public async Task A_file_is_known_again_after_the_time_zone_or_the_days_start_is_corrected(string start, string zone)
    {
        await using var kitchen = await Kitchen.Open();
        const string Sales = Header + "87,2026-03-14 00:40,Burger,1\n88,2026-03-14 21:10,Burger,1\n";
        await kitchen.Import(ImportKind.Sales, Sales);

        await kitchen.SetDay(start, zone);

        Assert.Equal((0, 0, 2), (await kitchen.Import(ImportKind.Sales, Sales)).Counts);
        Assert.Equal(960, await kitchen.Level(kitchen.Onion));
    }

    [Fact]
    public async Task Imported_sales_move_to_their_new_day_when_the_days_start_changes()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Import(ImportKind.Sales, Header + "1,2026-03-14 01:00,Burger,1\n2,2026-03-14 20:00,Burger,2\n");

        await kitchen.SetDay("04:00");

        var saturday = new DateTimeOffset(2026, 3, 14, 12, 0, 0, TimeSpan.Zero);
        Assert.Equal(20, (await kitchen.UseOf(kitchen.Onion, DayOf(saturday.AddDays(-1)))).Expected.In(Unit.Gram));
        Assert.Equal(40, (await kitchen.UseOf(kitchen.Onion, DayOf(saturday))).Expected.In(Unit.Gram));
    }
}
