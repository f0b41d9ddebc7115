using System.Globalization;
using Foodi.Domain.Merchants;

namespace Foodi.Domain.Tests.Merchants;

public sealed class TradingCalendarTests
{
    [Theory]
    [InlineData("Europe/Berlin", "04:00", "2026-03-28", 23)]
    [InlineData("Europe/Berlin", "04:00", "2026-10-24", 25)]
    [InlineData("Europe/Berlin", "02:30", "2026-03-28", 23.5)]
    [InlineData("Europe/Berlin", "02:30", "2026-10-25", 25)]
    [InlineData("Australia/Lord_Howe", "04:00", "2026-10-03", 23.5)]
    public void Every_moment_of_a_day_on_which_the_clocks_change_is_in_that_day(
        string zone,
        string startsAt,
        string date,
        double hours)
    {
        var calendar = new TradingCalendar(zone, TimeOnly.Parse(startsAt, CultureInfo.InvariantCulture));
        var day = DateOnly.Parse(date, CultureInfo.InvariantCulture);

        var (start, end) = calendar.SpanOf(new Days(day, day));

        Assert.Equal(hours, (end - start).TotalHours);
        Assert.All(Enumerable.Range(0, (int)(hours * 4)), i => Assert.Equal(day, calendar.DayOf(start.AddMinutes(15 * i))));
        Assert.Equal((day.AddDays(-1), day.AddDays(1)), (calendar.DayOf(start.AddTicks(-1)), calendar.DayOf(end)));
    }
}
